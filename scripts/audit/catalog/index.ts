import { COMMAND_RULES } from "./command.ts";
import { COMMON_RULES } from "./common.ts";
import { HOOKS_RULES } from "./hooks.ts";
import { INSTRUCTIONS_RULES } from "./instructions.ts";
import { MCP_RULES } from "./mcp.ts";
import { RULE_RULES } from "./rule.ts";
import { SUBAGENT_RULES } from "./subagent.ts";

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
