import { KIND_NOUNS } from "../providers/kinds.ts";
import type { Feature, Kind } from "../providers/vocabulary.ts";
import type { Severity } from "./result.ts";

interface Loss {
  /** Undefined where the loss is not worth a line. */
  severity: Exclude<Severity, "error"> | undefined;
  effect: string;
  remedy: string;
}

const warning = (effect: string, remedy: string): Loss => ({ severity: "warning", effect, remedy });
const note = (effect: string, remedy: string): Loss => ({ severity: "note", effect, remedy });

/** What follows where a feature has no effect. A warning changes what the skill does; a note, how smoothly. */
export const LOSSES: Record<Feature, Loss> = {
  "manual-only": warning(
    "the model may start the skill unasked",
    'Begin the description with "Only when the user asks for it by name".',
  ),
  disabled: warning("the skill stays active", "Move the skill out of the skills folder to turn it off."),
  "forked-context": warning(
    "the skill runs in the main conversation, not in a subagent",
    "Say in the body that the work should go to a subagent where there is one.",
  ),
  hooks: warning(
    "the hooks never run",
    "Make what the hooks do a step in the body, or set them in each host's own settings.",
  ),
  "path-scoping": warning(
    "the skill is offered whatever files are in use",
    "Name the kinds of file in the description.",
  ),
  "tool-restriction": warning(
    "no tool is withheld",
    "State the limit in the body, and enforce it in the host's permissions.",
  ),
  "trigger-text": warning("the model is not told when to use the skill", "Move the text into `description`."),
  "mcp-servers": warning("the servers are not started", "Tell users to add the servers to their host's MCP settings."),
  "direct-dispatch": warning(
    "the command goes to the model, not straight to the tool",
    "Say in the body which tool to call.",
  ),
  "agent-choice": warning(
    "the skill runs in the session's agent, with that agent's tools",
    "Say in the body which role to take and what not to do.",
  ),
  "model-only": note(
    "users see the skill among their commands",
    "Nothing to change, unless running it by hand does harm.",
  ),
  "model-choice": note(
    "the skill runs on the session's model",
    "Nothing to change, unless the skill needs that model.",
  ),
  effort: note("the skill runs at the session's effort", "Nothing to change, unless the skill needs that effort."),
  requirements: note(
    "the skill is offered even where its requirements are not met",
    "Name the requirements under `compatibility`.",
  ),
  "tool-approval": { severity: undefined, effect: "users are asked before each tool runs", remedy: "" },
  "argument-hint": { severity: undefined, effect: "no hint is shown", remedy: "" },
  "named-arguments": { severity: undefined, effect: "the names are not filled in", remedy: "" },
};

/** A loss in the words of a kind. */
export function lossOf(feature: Feature, kind: Kind): Loss {
  const { severity, effect, remedy } = LOSSES[feature];
  const reworded = (text: string): string => text.replace(/\bskill/g, KIND_NOUNS[kind]);
  return { severity, effect: reworded(effect), remedy: reworded(remedy) };
}
