import { z } from "zod";
import { UnexpectedAnswer } from "../../../hosts/errors.ts";
import { listCommands, listSkills, skillsFolderOf } from "../../../hosts/listing.ts";
import type { Host } from "../../../hosts/locate.ts";
import { wordsOf } from "../../../hosts/model/protocol.ts";
import { runSession, type Session } from "../../../hosts/session.ts";
import { type Files, withWorkspace, writeFiles } from "../../../hosts/workspace.ts";
import { readCases, skillText } from "../case-files.ts";

const fieldCase = z.strictObject({
  key: z.string(),
  value: z.string(),
  file: z.string().optional(),
  invoke: z.boolean().optional(),
});

export type FieldCase = z.infer<typeof fieldCase>;

export interface FieldObservation {
  listed: boolean;
  /** Whether the model is told of the skill when a session starts. */
  toModel: boolean;
  /** Whether the user can invoke it; left out where that was not tried. */
  toUser?: boolean;
  /** Present where the list of commands gives the field's value as the hint for arguments. */
  hinted?: true;
}

export function fieldCases(): [string, FieldCase][] {
  return readCases("fields", fieldCase);
}

export function observeFields(host: Host): Promise<Record<string, FieldObservation>> {
  // Some hosts show the model the project's folders, so a folder's name must not give away the skill's.
  const cases = fieldCases().map(([id, one], index) => ({
    ...one,
    id,
    name: `probe-${index}-skill`,
    folder: `f${index}`,
  }));
  const said = ({ requests }: Session): string => requests.map(wordsOf).join("\n");
  return withWorkspace(async (workspace) => {
    for (const one of cases)
      writeFiles(workspace, filesOf(one, one.name, `${skillsFolderOf(host.provider)}/${one.folder}`));
    const listed = await listSkills(host, workspace);
    const commands = await listCommands(host, workspace);
    const words = said(await runSession(host, workspace, { input: "Say hello" }));
    if (!words.includes(cases[0]?.name ?? "")) throw new UnexpectedAnswer("the model was not told of a plain skill");

    const observations: Record<string, FieldObservation> = {};
    for (const { id, name, value, invoke } of cases) {
      const command = commands?.find((candidate) => candidate.name === name);
      const seen: FieldObservation = {
        listed: listed.some((skill) => skill.name === name),
        toModel: words.includes(name),
      };
      if (commands) seen.toUser = command !== undefined;
      else if (invoke) {
        const session = await runSession(host, workspace, { input: { skill: name, words: ["now"] } });
        seen.toUser = said(session).includes(`Body of ${name}`);
      }
      if (command?.argumentHint === value) seen.hinted = true;
      observations[id] = seen;
    }
    return observations;
  });
}

function filesOf({ key, value, file }: FieldCase, name: string, folder: string): Files {
  const nested = key.split(".").map((part, depth) => `${"  ".repeat(depth)}${part}:`);
  const yaml = `${nested.join("\n")} ${value}\n`;
  const skill = skillText(name, `Is ${name}`, `Body of ${name}`, file ? "" : yaml);
  return { [`${folder}/SKILL.md`]: skill, ...(file && { [`${folder}/${file}`]: yaml }) };
}
