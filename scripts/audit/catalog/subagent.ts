import { type Descriptions, rule } from "./description.ts";

export const SUBAGENT_RULES = {
  "restriction-unenforced": rule(
    "tools",
    "A subagent's file withholds a tool, and the host gives it to the subagent all the same.",
    "Convert the file, or write the limit in the provider's own terms.",
  ),
  "tool-unknown": rule(
    "tools",
    "A subagent's list of tools has names that the host does not know, so it goes without them.",
    "Use the provider's own names.",
  ),
  "model-unknown": rule(
    "format",
    "A subagent names a model in a form that the provider does not resolve.",
    "Remove the key, so that it runs on the session's model.",
  ),
  "template-input": rule(
    "body",
    "The host takes `${NAME}` in a subagent's prompt for an input, and fails or replaces it.",
    "Write `$NAME`, or `${ name }` in JavaScript.",
  ),
  "subagent-mode": rule(
    "format",
    "The file does not say that it is a subagent, so the host may take it for a main agent.",
    "Add the setting that is named.",
  ),
} satisfies Descriptions;
