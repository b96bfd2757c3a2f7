/** The loaders that a registry entry may name for its subagents. */
export const SUBAGENT_LOADER_NAMES = [
  "claude-code",
  "cline",
  "codex",
  "copilot",
  "gemini-cli",
  "opencode",
  "qwen-code",
] as const;
export type SubagentLoaderName = (typeof SUBAGENT_LOADER_NAMES)[number];
