/** The loaders that a registry entry may name for rules and instruction files. */
export const RULE_LOADER_NAMES = ["claude-code", "cline", "lines", "plain", "qwen-code"] as const;
export type RuleLoaderName = (typeof RULE_LOADER_NAMES)[number];
