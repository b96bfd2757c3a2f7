/** What a subagent's field does, whatever a provider calls it. */

/** The ways to say which tools a subagent has. */
export const ACCESS_ROLES = [
  "allowed-tools", // names
  "denied-tools", // names
  "tool-switches", // a map from name to true or false
  "permissions", // a map from name or wildcard to allow, ask or deny; the last match wins
] as const;

export const SETTING_ROLES = [
  "model",
  "effort",
  "approval",
  "max-turns",
  "time-limit",
  "temperature",
  "skills",
  "hooks",
  "mcp-servers",
  "memory",
  "background",
  "isolation",
  "color",
  "manual-only",
  "model-only",
  "primary-only",
  "disabled",
  "delegates",
  "handoffs",
  "own-permissions", // rules in a form that only this provider has
] as const;
export type SettingRole = (typeof SETTING_ROLES)[number];
