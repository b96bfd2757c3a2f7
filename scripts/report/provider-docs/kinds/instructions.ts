import { importOf } from "../../../artifacts/kinds/imports.ts";
import type { InstructionsFacts } from "../../../providers/schema/instructions.ts";
import { code, counted, listOf } from "../../../util/prose.ts";
import { describeLocations, stated } from "../describe.ts";

export function describeInstructions(facts: InstructionsFacts): string[] {
  const { imports, limit, optIn, locations, replacesMentions, dropsComments } = facts;
  const room = limit && counted(limit.max, limit.unit === "bytes" ? "byte" : "character");
  return [
    optIn && stated(`Nothing is read by itself. ${optIn.how}.`, optIn),
    imports
      ? stated(
          imports.form === "none" ? "It has no imports." : `${code(importOf("path", imports.form))} pulls in a file.`,
          imports,
        )
      : "Whether it has imports is unknown.",
    replacesMentions &&
      stated(
        `An ${code(replacesMentions.onlyAbsolute ? "@/word" : "@word")} outside backticks that names no file is replaced by an error message.`,
        replacesMentions,
      ),
    dropsComments && stated("An HTML comment on lines of its own is taken out.", dropsComments),
    limit &&
      stated(
        limit.onExceed === "cut"
          ? `${limit.shared ? "All files together are" : "A file is"} cut at ${room}.`
          : `A file of more than ${room} is skipped.`,
        limit,
      ),
    ...describeLocations(locations),
    ...locations.map(
      (one) =>
        one.skippedIfExists &&
        stated(
          `${code(one.path)} is passed over where there is ${listOf(
            one.skippedIfExists.map((path) => code(path)),
            "or",
          )}.`,
          one,
        ),
    ),
  ].filter((line) => line !== undefined);
}
