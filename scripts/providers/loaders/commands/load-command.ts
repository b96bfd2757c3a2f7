import { memoize } from "../../../util/memoize.ts";
import type { CommandFacts } from "../../schema/command.ts";
import type { FileFormat } from "../../vocabulary.ts";
import { loadDocument } from "../load-document.ts";
import type { LoadOutcome } from "../outcome.ts";
import { commandLoader } from "./index.ts";

/** In Markdown the prompt is the body, so what is asked of its key does not apply. */
const withoutBodyKey = memoize(
  (facts: CommandFacts): CommandFacts => ({
    ...facts,
    fields: Object.fromEntries(Object.entries(facts.fields).filter(([key]) => key !== facts.format?.bodyKey)),
  }),
);

/** What a provider makes of a command's file, which is called `stem` and the provider's own ending. */
export function loadCommand(bytes: Uint8Array, stem: string, format: FileFormat, facts: CommandFacts): LoadOutcome {
  const outcome = loadDocument(
    bytes,
    stem,
    format === "markdown" ? withoutBodyKey(facts) : facts,
    commandLoader(facts, format),
  );
  return hasBadFileName(stem, outcome, facts) ? { ...outcome, loads: false } : outcome;
}

export function hasBadFileName(stem: string, { fields }: LoadOutcome, facts: CommandFacts): boolean {
  const isNamedByField = facts.fields.name?.use === "honoured" && "name" in fields;
  return facts.fileName !== undefined && !isNamedByField && !new RegExp(facts.fileName.pattern, "u").test(stem);
}
