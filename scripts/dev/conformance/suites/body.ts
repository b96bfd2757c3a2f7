import { z } from "zod";
import { UnexpectedAnswer } from "../../../hosts/errors.ts";
import { skillsFolderOf } from "../../../hosts/listing.ts";
import type { Host } from "../../../hosts/locate.ts";
import { wordsOf } from "../../../hosts/model/protocol.ts";
import { activation, inTurn, runSession, type SessionOptions } from "../../../hosts/session.ts";
import { pathIn, type Workspace, withWorkspace, writeFiles } from "../../../hosts/workspace.ts";
import { readCases, skillText } from "../case-files.ts";

const bodyCase = z.strictObject({
  text: z.string(),
  beyondRegistry: z.boolean().optional(),
  file: z.string().optional(),
  alone: z.boolean().optional(),
});

export type BodyCase = z.infer<typeof bodyCase>;

export const WORDS: string[] = ["red", "blue"];
export const ARGUMENT_NAMES: string[] = ["color", "shade", "finish"];

/** Who takes up the skill; `Bare` is with no arguments. */
export const ROUTES = ["user", "userBare", "model", "modelBare"] as const;
export type Invocation = (typeof ROUTES)[number];

/**
 * The text as the model got it, for each route on which it is not as written; null if it never arrived.
 * A file's content that came with it is marked by ATTACHED.
 */
export type BodyObservation = Partial<Record<Invocation, string | null>>;

export const ATTACHED = " <file attached>";

export function bodyCases(): [string, BodyCase][] {
  return readCases("body", bodyCase);
}

export async function observeBody(host: Host): Promise<Record<string, BodyObservation>> {
  const cases = bodyCases();
  const observations: Record<string, BodyObservation> = Object.fromEntries(cases.map(([id]) => [id, {}]));
  const run = async (group: [string, BodyCase][], route: Invocation): Promise<number> => {
    const texts = await deliver(host, group, route);
    for (const [id, { text }] of group) {
      if (texts.get(id) !== text) observations[id] = { ...observations[id], [route]: texts.get(id) ?? null };
    }
    return texts.size;
  };
  for (const route of ROUTES) {
    const arrived = await run(
      cases.filter(([, { alone }]) => !alone),
      route,
    );
    if (arrived === 0) throw new UnexpectedAnswer(`the body never reached the model (${route})`);
  }
  for (const lone of cases.filter(([, { alone }]) => alone)) {
    for (const route of ["user", "model"] as const) await run([lone], route);
  }
  return observations;
}

function deliver(host: Host, cases: [string, BodyCase][], route: Invocation): Promise<Map<string, string>> {
  const folder = `${skillsFolderOf(host.provider)}/probes`;
  const body = cases.map(([id, { text }]) => `BEGIN ${id}\n\n${text}\n\nEND ${id}`).join("\n\n");
  return withWorkspace(async (workspace) => {
    const frontmatter = `arguments: [${ARGUMENT_NAMES.join(", ")}]`;
    writeFiles(workspace, { [`${folder}/SKILL.md`]: skillText("probes", "Shows its body", body, frontmatter) });
    for (const [id, { file }] of cases) {
      if (file) writeFiles(workspace, { [file.replace("{skill}", folder)]: `Content for ${id}.\n` });
    }
    const words = route.endsWith("Bare") ? [] : WORDS;
    const call = activation(host, "probes", pathIn(workspace, `${folder}/SKILL.md`), words.join(" ") || undefined);
    const options: SessionOptions = route.startsWith("user")
      ? { input: { skill: "probes", words } }
      : { input: "Use a skill", script: inTurn([call]) };
    const { requests } = await runSession(host, workspace, options);
    const said = requests
      .filter(({ tools }) => tools.length > 0)
      .map(wordsOf)
      .join("\n");
    return new Map(
      cases.flatMap(([id]) => {
        const text = new RegExp(`BEGIN ${id}\n\n(.*?)\n\nEND ${id}\\b`, "s").exec(said)?.[1];
        const attachment = said.includes(`Content for ${id}.`) ? ATTACHED : "";
        return text === undefined ? [] : [[id, withoutParticulars(text, workspace, folder) + attachment]];
      }),
    );
  });
}

function withoutParticulars(text: string, workspace: Workspace, skillFolder: string): string {
  return text
    .replaceAll(pathIn(workspace, skillFolder), "<skill-folder>")
    .replaceAll(workspace.project, "<project-folder>")
    .replaceAll(workspace.home, "<home>")
    .replace(/[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/g, "<session>");
}
