import type { YamlFault } from "../../../artifacts/frontmatter/frontmatter.ts";
import { code, shorten } from "../../../util/prose.ts";
import { type Explanation, quotedLine } from "./explanation.ts";

export function explainYaml(fault: YamlFault): Explanation {
  const [cause, suggestion] = wordingOf(fault);
  return { rule: "yaml-invalid", offset: fault.offset, cause: `${cause}, which is not valid YAML`, suggestion };
}

function wordingOf({ type, key, text }: YamlFault): [string, string] {
  const field = code(key);
  const line = quotedLine(key.split(".").at(-1) ?? key, text);
  const quote = line ? `Quote the value: ${code(line)}.` : `Put the whole value of ${field} in quotes.`;
  switch (type) {
    case "colon":
      return [`The unquoted value of ${field} has a colon before a space or a line end`, quote];
    case "indicator":
      return [`The unquoted value of ${field} starts with ${code(text.charAt(0))}`, quote];
    case "quote":
      return [
        `The quotes in ${field} do not enclose its whole value`,
        `Put the whole value of ${field} in single quotes, and double any single quote in it.`,
      ];
    case "escape":
      return [`${field} has ${code(text)} between double quotes`, "Use single quotes, or double each backslash."];
    case "tab":
      return [`${field} is indented with a tab`, "Indent with spaces."];
    case "no-space":
      return [`No space follows the colon of ${field}`, "Add a space after the colon."];
    case "unindented":
      return [`The value of ${field} goes on in a line that is not indented`, "Indent the line by two spaces."];
    case "duplicate-key":
      return [`${field} is given twice`, "Keep one of the two."];
    case "other":
      return [
        `${key ? field : "The frontmatter"} cannot be parsed (${shorten(text, 90)})`,
        'Write it as `key: "value"` on one line.',
      ];
  }
}
