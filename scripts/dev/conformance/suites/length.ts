import { UnexpectedAnswer } from "../../../hosts/errors.ts";
import { skillsFolderOf } from "../../../hosts/listing.ts";
import type { Host } from "../../../hosts/locate.ts";
import { wordsOf } from "../../../hosts/model/protocol.ts";
import { activation, inTurn, runSession, type Session } from "../../../hosts/session.ts";
import { pathIn, withWorkspace, writeFiles } from "../../../hosts/workspace.ts";
import { skillText } from "../case-files.ts";

/** Whether every line of a long body reached the model. The id gives the route and the size in bytes. */
export type LengthObservation = boolean;

const LINE_BYTES = 100;
// Between the round numbers that limits tend to be, so that the length of a temporary path cannot tip a case.
export const BODY_SIZES: number[] = [7_000, 9_000, 23_000, 28_000, 36_000, 45_000, 56_000, 70_000, 120_000];

function linesOf(size: number): string[] {
  return Array.from({ length: size / LINE_BYTES }, (_, line) =>
    `Step ${line} of ${size}:`.padEnd(LINE_BYTES - 2, " sort the notes").concat("."),
  );
}

function arrivedWhole({ requests }: Session, size: number): boolean {
  return requests.map(wordsOf).some((words) => linesOf(size).every((line) => words.includes(line)));
}

export function observeLength(host: Host): Promise<Record<string, LengthObservation>> {
  return withWorkspace(async (workspace) => {
    const steps = BODY_SIZES.map((size) => {
      const file = `${skillsFolderOf(host.provider)}/long-${size}-bytes/SKILL.md`;
      writeFiles(workspace, { [file]: skillText(`long-${size}-bytes`, "Is long", linesOf(size).join("\n")) });
      return [activation(host, `long-${size}-bytes`, pathIn(workspace, file))];
    });
    const largest = Math.max(...BODY_SIZES);
    const byModel = await runSession(host, workspace, { input: "Use the skills", script: inTurn(...steps) });
    const byUser = await runSession(host, workspace, { input: { skill: `long-${largest}-bytes`, words: ["now"] } });
    if (!arrivedWhole(byModel, Math.min(...BODY_SIZES)))
      throw new UnexpectedAnswer("not even the shortest body arrived");
    return {
      ...Object.fromEntries(BODY_SIZES.map((size) => [`model-${size}`, arrivedWhole(byModel, size)])),
      [`user-${largest}`]: arrivedWhole(byUser, largest),
    };
  });
}
