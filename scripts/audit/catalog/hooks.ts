import { type Descriptions, lossRule, rule } from "./description.ts";

export const HOOKS_RULES = {
  "hook-event": lossRule(
    "format",
    "The provider has no event of this name, so the hook never runs.",
    "Use its own name for the event, if it has one.",
  ),
  "hook-shape": rule(
    "format",
    "A hook is laid out in a way that the provider does not read.",
    "Use the provider's layout.",
  ),
  "hook-type": lossRule("format", "The provider does not run handlers of this type.", "Do the same from a command."),
  "hook-matcher": lossRule(
    "tools",
    "A matcher selects other tools or occasions than its author meant.",
    "Use the provider's own names.",
  ),
  "hook-variable": rule(
    "body",
    "A command uses a folder variable, such as `$CLAUDE_PROJECT_DIR`, that is not set.",
    "Use the provider's own variable.",
  ),
  "hook-input": rule(
    "body",
    "The provider lays out a hook's JSON input differently.",
    "Make the hook read both layouts.",
  ),
  "hook-borrowed": rule(
    "format",
    "The provider runs this file from another tool's place, so a copy would run as well.",
    "Keep one of the two.",
  ),
} satisfies Descriptions;
