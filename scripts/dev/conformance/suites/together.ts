import { chmodSync } from "node:fs";
import { delimiter } from "node:path";
import { z } from "zod";
import { skillsFolderOf } from "../../../hosts/listing.ts";
import type { Host } from "../../../hosts/locate.ts";
import { DONE, type Script, wordsOf } from "../../../hosts/model/protocol.ts";
import { activation, runSession } from "../../../hosts/session.ts";
import { pathIn, withWorkspace, writeFiles } from "../../../hosts/workspace.ts";
import { readCases, skillText } from "../case-files.ts";

const togetherCase = z.strictObject({ shell: z.string().optional(), head: z.string().optional() });

/** Where the skill's body went: to the `conversation`, to a `subagent`, to one that can only read, or nowhere. */
export type Destination = "conversation" | "subagent" | "reading-subagent" | null;

const PROMPT = "Try each of the skills";
const STUBS = "git gh node python python3 npm npx pnpm yarn bun uv make cargo curl notes".split(" ");

/** For the hosts that run inline shell for the model or fork a skill: the flags that approve only the skill tool. */
const UNAPPROVED: Record<string, string[]> = {
  "claude-code": ["--permission-mode", "default", "--allowedTools", "Skill"],
};

export async function observeTogether(host: Host): Promise<Record<string, Destination>> {
  const flags = UNAPPROVED[host.provider.id];
  if (!flags) return {};
  const cases = readCases("together", togetherCase);
  return await withWorkspace(async (workspace) => {
    const folderOf = (id: string): string => `${skillsFolderOf(host.provider)}/case-${id}`;
    for (const [id, { shell, head }] of cases) {
      const body = `Body of ${id} here.${shell ? ` !\`${shell}\`` : ""}`;
      writeFiles(workspace, { [`${folderOf(id)}/SKILL.md`]: skillText(`case-${id}`, "Sorts notes", body, head) });
    }
    const programs = [...STUBS, ...[..."abcdefg"].map((letter) => `notes-${letter}`)].map((name) => `~/bin/${name}`);
    for (const path of [...programs, "notes.sh", `${folderOf("script-in-skill")}/notes.sh`]) {
      writeFiles(workspace, { [path]: "#!/bin/sh\n" });
      chmodSync(pathIn(workspace, path), 0o755);
    }
    writeFiles(workspace, { "notes.txt": "A note.\n" });

    const env = { PATH: [pathIn(workspace, "~/bin"), "/usr/bin", "/bin"].join(delimiter) };
    const pending = cases.map(([id]) => activation(host, `case-${id}`, ""));
    const script: Script = (request) => {
      const call = request.tools.length > 0 && wordsOf(request).includes(PROMPT) && pending.shift();
      return call ? [call] : DONE;
    };
    const { requests } = await runSession(host, workspace, {
      input: PROMPT,
      script,
      promptArguments: (prompt) => ["-p", prompt, ...flags],
      env,
    });
    const texts = requests.map((request) => ({ words: wordsOf(request), tools: request.tools }));
    const destinationOf = (id: string): Destination => {
      const request = texts.find(({ words }) => words.includes(`Body of ${id} here.`));
      if (!request) return null;
      if (request.words.includes(PROMPT)) return "conversation";
      return request.tools.some(({ name }) => name === "Write") ? "subagent" : "reading-subagent";
    };
    const results = Object.fromEntries(cases.map(([id]) => [id, destinationOf(id)]));
    // The user types these, each in a session of its own and with no flag about permissions.
    for (const id of ["disallowed", "both-switches", "node"]) {
      const typed = await runSession(host, workspace, {
        input: `/case-${id}`,
        promptArguments: (prompt) => ["-p", prompt],
        env,
      });
      const arrived = typed.requests.some((request) => wordsOf(request).includes(`Body of ${id} here.`));
      results[`${id}-typed`] = arrived ? "conversation" : null;
    }
    return results;
  });
}
