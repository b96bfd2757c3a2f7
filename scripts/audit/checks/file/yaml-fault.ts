import type { YamlFault } from "../../../artifacts/frontmatter/frontmatter.ts";
import type { Message } from "../../../util/message.ts";
import { defineMessages, worded } from "../../../util/message.ts";
import { code, shorten } from "../../../util/prose.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";
import type { Explanation } from "./explanation.ts";
import { quoteSuggestion } from "./explanation.ts";

export const rules = defineRules({
  "yaml-invalid": {
    layer: "format",
    isMendedInPlace: true,
    cause: "The frontmatter is not valid YAML. Hosts refuse it, repair it, or load the file without it.",
    remedy: "Quote the value, or mend the line that is named.",
    examples: () => [example.skillDescribed("Sorts: fast"), example.skillDescribed('"Tidy" notes')],
    good: () => example.skillDescribed('"Sorts: fast"'),
  },
});

const say = defineMessages("yaml", {
  invalid: (cause: Message) => `${worded(cause)}, which is not valid YAML`,
  colon: (key: string) => `The unquoted value of ${code(key)} has a colon before a space or a line end`,
  indicator: (key: string, first: string) => `The unquoted value of ${code(key)} starts with ${code(first)}`,
  quote: (key: string) => `The quotes in ${code(key)} do not enclose its whole value`,
  singleQuote: (key: string) =>
    `Put the whole value of ${code(key)} in single quotes, and double any single quote in it.`,
  escape: (key: string, text: string) => `${code(key)} has ${code(text)} between double quotes`,
  doubleBackslash: "Use single quotes, or double each backslash.",
  tab: (key: string) => `${code(key)} is indented with a tab`,
  useSpaces: "Indent with spaces.",
  noSpace: (key: string) => `No space follows the colon of ${code(key)}`,
  addSpace: "Add a space after the colon.",
  unindented: (key: string) => `The value of ${code(key)} goes on in a line that is not indented`,
  indent: "Indent the line by two spaces.",
  duplicate: (key: string) => `${code(key)} is given twice`,
  keepOne: "Keep one of the two.",
  other: (key: string, reason: string) =>
    `${key ? code(key) : "The frontmatter"} cannot be parsed (${shorten(reason, 90)})`,
  oneLine: 'Write it as `key: "value"` on one line.',
});

export function explainYaml(fault: YamlFault): Explanation {
  const [cause, suggestion] = causeAndSuggestion(fault);
  return { rule: "yaml-invalid", offset: fault.offset, cause: say.invalid(cause), suggestion };
}

function causeAndSuggestion({ type, key, text }: YamlFault): [Message, Message] {
  switch (type) {
    case "colon":
      return [say.colon(key), quoteSuggestion(key, text)];
    case "indicator":
      return [say.indicator(key, text.charAt(0)), quoteSuggestion(key, text)];
    case "quote":
      return [say.quote(key), say.singleQuote(key)];
    case "escape":
      return [say.escape(key, text), say.doubleBackslash];
    case "tab":
      return [say.tab(key), say.useSpaces];
    case "no-space":
      return [say.noSpace(key), say.addSpace];
    case "unindented":
      return [say.unindented(key), say.indent];
    case "duplicate-key":
      return [say.duplicate(key), say.keepOne];
    case "other":
      return [say.other(key, text), say.oneLine];
  }
}
