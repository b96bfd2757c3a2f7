import { type Descriptions, rule } from "./description.ts";

export const RULE_RULES = {
  "activation-changed": rule(
    "format",
    "A rule applies at other times than its author meant, such as always instead of by file pattern.",
    "Use the provider's own frontmatter, or make it a skill.",
  ),
  "globs-quoted": rule(
    "format",
    "The provider is reported to keep the quote marks around a rule's patterns.",
    "Write the patterns bare.",
  ),
} satisfies Descriptions;
