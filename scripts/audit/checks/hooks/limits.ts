import { printedText, repliesOf } from "../../../artifacts/hook-code/replies.ts";
import { fieldWith } from "../../../artifacts/kinds/settings.ts";
import { defineMessages } from "../../../util/message.ts";
import type { Hit } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";
import { about, behaviourCheck, commandAt, type RunningHook } from "./running.ts";

export const rules = defineRules({
  "hook-limit": {
    layer: "body",
    cause: "A hook prints more than the provider passes to its model, or may run for longer than the provider waits.",
    remedy: "Print less and point to a file, or state a timeout.",
    examples: () => [example.hook("SessionStart", { command: `echo ${"note ".repeat(2100)}` })],
    good: () => example.hook("SessionStart", { command: "echo Read NOTES.md first" }),
  },
});

const say = defineMessages("hook-limit", {
  tooLong: "The hook prints more than reaches the model.",
  mayBeTooLong: "The hook prints a file, and only so much of a hook's text reaches the model.",
  limit: (characters: number) => `${characters.toLocaleString("en")} characters are known to`,
  printLess: "Keep the text short, and name a file that holds the rest.",
  shortWait: "The hook runs tests or a build and states no timeout, so it may be ended early and then blocks nothing.",
  seconds: (seconds: number) => `after ${seconds} seconds`,
  stateTimeout: "State a timeout.",
});

const SLOW =
  /\b(?:(?:npm|pnpm|yarn|bun) (?:run )?(?:test|build)|pytest|(?:cargo|go|make|dotnet) (?:test|build)|gradlew?|mvn)\b/;

export const check = behaviourCheck(limitHits);

export function limitHits(running: RunningHook): Hit[] {
  return [...lengthHits(running), ...timeHits(running)];
}

function lengthHits(running: RunningHook): Hit[] {
  const { code, event, facts } = running;
  const cut = facts.contextCut;
  const isContext = about(event.family.replies, event).some(({ honours }) => honours.includes("text"));
  if (!cut || !isContext || !repliesOf(code).includes("text")) return [];
  const text = [...new Set(printedText(code))].join("\n");
  const isTooLong = text.length >= cut.shortestCut;
  if (!isTooLong && !/^cat /m.test(text)) return [];
  return [
    {
      rule: "hook-limit",
      subject: "hook-limit",
      severity: isTooLong ? "warning" : "note",
      at: commandAt(running),
      message: isTooLong ? say.tooLong : say.mayBeTooLong,
      detail: say.limit(cut.longestWhole),
      suggestion: say.printLess,
      evidence: cut.evidence,
    },
  ];
}

function timeHits(running: RunningHook): Hit[] {
  const { artifact, hook, code, facts } = running;
  const [meant, given] = [artifact.dialects[0]?.kinds.hooks?.defaultTimeout, facts.defaultTimeout];
  if (!meant || !given || given.seconds >= meant.seconds || fieldWith(hook.fields, "timeout")) return [];
  // In quotes, such a command is only something that the hook looks for or talks about.
  if (!code.shellParts.some((part) => SLOW.test(part.replace(/"[^"]*"|'[^']*'/g, "")))) return [];
  return [
    {
      rule: "hook-limit",
      severity: "note",
      at: commandAt(running),
      message: say.shortWait,
      detail: say.seconds(given.seconds),
      suggestion: say.stateTimeout,
      evidence: given.evidence,
    },
  ];
}
