import { COMMAND_RULES } from "./catalog/command.ts";
import { COMMON_RULES } from "./catalog/common.ts";
import { HOOKS_RULES } from "./catalog/hooks.ts";
import { INSTRUCTIONS_RULES } from "./catalog/instructions.ts";
import { MCP_RULES } from "./catalog/mcp.ts";
import { RULE_RULES } from "./catalog/rule.ts";
import { SUBAGENT_RULES } from "./catalog/subagent.ts";

/** Users name these ids in suppressions and scripts, so an id is never renamed or given another meaning. */
export const CATALOG = {
  ...COMMON_RULES,
  ...SUBAGENT_RULES,
  ...COMMAND_RULES,
  ...RULE_RULES,
  ...INSTRUCTIONS_RULES,
  ...HOOKS_RULES,
  ...MCP_RULES,
};

export type RuleId = keyof typeof CATALOG;
