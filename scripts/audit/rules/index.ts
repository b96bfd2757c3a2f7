import type { Rule, Target } from "../rule.ts";
import { accidentalExpansion } from "./accidental-expansion.ts";
import { description } from "./description.ts";
import { ignoredFields } from "./ignored-fields.ts";
import { installPath } from "./install-path.ts";
import { links } from "./links.ts";
import { loading } from "./loading.ts";
import { mcpToolNames } from "./mcp-tool-names.ts";
import { nestedSkills } from "./nested-skills.ts";
import { nonstandardFields } from "./nonstandard-fields.ts";
import { placeholders } from "./placeholders.ts";
import { toolNames } from "./tool-names.ts";
import { variables } from "./variables.ts";

const RULES: readonly Rule[] = [
  loading,
  description,
  ignoredFields,
  nonstandardFields,
  nestedSkills,
  placeholders,
  variables,
  accidentalExpansion,
  links,
  installPath,
  toolNames,
  mcpToolNames,
];

/** Where the kind is not supported at all, nothing else is worth saying. */
export function rulesFor({ facts }: Target): readonly Rule[] {
  return facts.support.value ? RULES : [loading];
}
