import { type Descriptions, rule } from "./description.ts";

export const COMMAND_RULES = {
  "command-fails": rule(
    "format",
    "A command loads and cannot be run, as with another provider's model or an unclosed `!{`.",
    "Remove or mend what is named.",
  ),
  "arguments-dropped": rule(
    "body",
    "A command has no placeholder for its arguments, and the host does not append them.",
    "Add `$ARGUMENTS`.",
  ),
  "editor-only": rule(
    "format",
    "The provider's editor reads the file, and its command line does not.",
    "Make it a manual-only skill.",
  ),
} satisfies Descriptions;
