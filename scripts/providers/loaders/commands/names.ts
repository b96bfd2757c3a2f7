/** The loaders that a registry entry may name for commands. */
export const COMMAND_LOADER_NAMES = [
  "claude-code",
  "cline",
  "copilot",
  "gemini-cli",
  "opencode",
  "pi",
  "qwen-code",
] as const;
export type CommandLoaderName = (typeof COMMAND_LOADER_NAMES)[number];
