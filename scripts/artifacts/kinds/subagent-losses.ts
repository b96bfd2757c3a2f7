import type { SettingRole } from "../../providers/subagent-vocabulary.ts";

interface Loss {
  /** Undefined where the loss is not worth a line in an audit. */
  severity: "warning" | "note" | undefined;
  effect: string;
}

const warning = (effect: string): Loss => ({ severity: "warning", effect });
const note = (effect: string): Loss => ({ severity: "note", effect });

/** What follows where a setting has no effect. A warning changes what the subagent does; a note, how smoothly. */
export const SETTING_LOSSES: Record<SettingRole, Loss> = {
  skills: warning("the skills are not loaded for it"),
  hooks: warning("the hooks never run"),
  "mcp-servers": warning("the servers are not started for it"),
  approval: warning("it asks for approval as the session does"),
  "max-turns": warning("it is not stopped after that many turns"),
  "time-limit": warning("it is not stopped after that time"),
  memory: warning("it keeps no memory between runs"),
  isolation: warning("it works in the session's own checkout"),
  "manual-only": warning("the model may start it unasked"),
  "primary-only": warning("it becomes a subagent that the model may start"),
  disabled: warning("it stays active"),
  delegates: warning("it is not held to those subagents"),
  "own-permissions": warning("its rules are not enforced"),
  handoffs: note("no next step is offered when it is done"),
  model: note("it runs on the session's model"),
  effort: note("it runs at the session's effort"),
  temperature: note("it runs at the default temperature"),
  background: note("the host decides whether it runs in the background"),
  "model-only": note("users see it among their agents"),
  color: { severity: undefined, effect: "it is shown in the default colour" },
};
