import { UnexpectedAnswer } from "../../../hosts/errors.ts";
import { listSkills, skillsFolderOf } from "../../../hosts/listing.ts";
import type { Host } from "../../../hosts/locate.ts";
import { wordsOf } from "../../../hosts/model/protocol.ts";
import { runSession } from "../../../hosts/session.ts";
import { type Files, withWorkspace, writeFiles } from "../../../hosts/workspace.ts";
import { skillText } from "../case-files.ts";
import { observationsOf, type SearchObservation, searchProjects, writeProject } from "../search-cases.ts";

export const CROWD = { skills: 300, length: 100 };

const INSTRUCTION_FILES = ["AGENTS.md", "GEMINI.md", "QWEN.md", "TEAM.md", "guides/style.md"];

/** A project whose settings name other instruction files. */
export const BY_SETTING: Record<string, string> = {
  ...Object.fromEntries(INSTRUCTION_FILES.map((path) => [path, `Marked as ${path}.\n`])),
  ".gemini/settings.json": '{"context":{"fileName":["TEAM.md"]}}',
  ".qwen/settings.json": '{"context":{"fileName":"TEAM.md"}}',
  "opencode.json": '{"instructions":["TEAM.md","guides/*.md"]}',
};

export async function observeSearch(host: Host): Promise<Record<string, SearchObservation>> {
  const seen: Record<string, SearchObservation> = {};
  for (const [, project] of searchProjects()) {
    const listed = await withWorkspace((workspace) =>
      listSkills(host, writeProject(workspace, project, host.provider)),
    );
    Object.assign(seen, observationsOf(project, host.provider, listed));
  }
  seen["instructions-by-setting"] = await instructionsBySetting(host);
  return host.provider.kinds.skill?.listing.budget ? { ...seen, crowd: await describedInCrowd(host) } : seen;
}

export function crowdIn(folder: string, skills: number): Files {
  const names = Array.from({ length: skills }, (_, index) => `crowd-${String(index).padStart(3, "0")}`);
  return Object.fromEntries(
    names.map((name) => [`${folder}/${name}/SKILL.md`, skillText(name, "q".repeat(CROWD.length))]),
  );
}

/** Of many skills with short descriptions, how many are described to the model. */
async function describedInCrowd(host: Host): Promise<number> {
  const words = await firstWords(host, crowdIn(skillsFolderOf(host.provider), CROWD.skills));
  return words.split("q".repeat(CROWD.length)).length - 1;
}

async function instructionsBySetting(host: Host): Promise<string[]> {
  const words = await firstWords(host, BY_SETTING);
  return INSTRUCTION_FILES.filter((path) => words.includes(`Marked as ${path}.`));
}

function firstWords(host: Host, files: Files): Promise<string> {
  return withWorkspace(async (workspace) => {
    writeFiles(workspace, files);
    const { requests } = await runSession(host, workspace, { input: "Say hello" });
    const request = requests.find(({ tools }) => tools.length > 0);
    if (!request) throw new UnexpectedAnswer("it sent nothing to the model");
    return wordsOf(request);
  });
}
