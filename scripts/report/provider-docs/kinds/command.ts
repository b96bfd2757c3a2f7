import { commandFactsFor } from "../../../artifacts/kinds/reader.ts";
import type { CommandFacts } from "../../../providers/schema/command.ts";
import { code, counted } from "../../../util/prose.ts";
import { describeDocument, stated } from "../describe.ts";

export function describeCommand(facts: CommandFacts): string[] {
  const { editor } = facts;
  const inEditor = editor
    ? describeReader(commandFactsFor(editor.ending, facts)).map(
        (line) => `${editor.name}, for ${code(`*${editor.ending}`)}: ${line}`,
      )
    : [];
  return [...describeReader(facts), ...inEditor];
}

function describeReader(facts: CommandFacts): string[] {
  const { modelMayRun, unplacedArguments, lastArgumentTakesRest, subfolders, fileName, maxCharacters, runtimeChecks } =
    facts;
  const { shellRuns, refusesSubstitution } = facts;
  return [
    modelMayRun &&
      stated(modelMayRun.value ? "The model may start a command." : "Only the user starts a command.", modelMayRun),
    unplacedArguments &&
      stated(`With no placeholder, the user's words are ${unplacedArguments.handling}.`, unplacedArguments),
    lastArgumentTakesRest &&
      stated("The highest numbered argument takes all the remaining words.", lastArgumentTakesRest),
    shellRuns &&
      stated(
        `Inline shell runs ${shellRuns.when === "unasked" ? "without asking" : "only if permissions allow it"}.`,
        shellRuns,
      ),
    refusesSubstitution && stated("The command fails if its inline shell has `$(…)`.", refusesSubstitution),
    ...runtimeChecks.map((need) => stated(`The command fails unless ${code(need.key)} is ${need.expected}.`, need)),
    ...describeDocument(facts),
    subfolders &&
      stated(
        subfolders.separator
          ? `A file in a subfolder is ${code(`/folder${subfolders.separator}name`)}.`
          : "Subfolders are not read.",
        subfolders,
      ),
    fileName && stated(`A file's name must have ${fileName.expected}.`, fileName),
    maxCharacters && stated(`A file may have ${counted(maxCharacters.value, "character")}.`, maxCharacters),
  ].filter((line) => line !== undefined);
}
