import {
  failsWhenNothingIsFound,
  type Purpose,
  REPLIES,
  repliesOf,
  warnsWithFailure,
} from "../../../artifacts/kinds/hook-replies.ts";
import type { KnownEvent } from "../../../artifacts/kinds/hooks.ts";
import { fieldWith } from "../../../artifacts/kinds/settings.ts";
import type { HookReply } from "../../../providers/schema/hook-behaviour.ts";
import { defineMessages } from "../../../util/message.ts";
import { groupBy } from "../../../util/values.ts";
import type { Hit } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";
import { about, behaviourCheck, commandAt, type RunningHook } from "./running.ts";

export const rules = defineRules({
  "hook-reply": {
    layer: "body",
    cause: "The provider does not do what a hook's output or exit code asks, or blocks where the hook did not mean to.",
    remedy: "Answer in a form that the provider honours.",
    mayBeBeyondRepair: true,
    examples: () => [
      example.hook("SessionStart", { command: "echo Notes are in the archive" }),
      example.hook("PreToolUse", { command: "if grep -q sudo; then echo Blocked >&2; exit 1; fi" }),
    ],
    bad: () => example.hook("PreToolUse", { command: "if grep -q sudo; then echo Blocked >&2; exit 1; fi" }),
    good: () => example.hook("PreToolUse", { command: "if grep -q sudo; then echo Blocked >&2; exit 2; fi" }),
  },
});

const OUTCOMES: Record<Purpose, string> = {
  context: "which does not reach the model",
  block: "which blocks nothing",
  ask: "but nobody is asked and the call goes ahead",
  rewrite: "but the call runs unchanged",
};

const say = defineMessages("hook-reply", {
  ignored: (reply: HookReply, purpose: Purpose) =>
    `The hook answers with ${REPLIES[reply].words}, ${OUTCOMES[purpose]}.`,
  useOwn: "Answer in the provider's own form.",
  form: (reply: HookReply) => REPLIES[reply].words,
  none: "none is known for this event",
  failureBlocks:
    "The hook ends with a test, so it exits with 1 when it finds nothing, and that blocks every such call.",
  endWell: "End it with `exit 0`.",
  warningBlocks: "The hook exits with 1 after a warning, and that blocks the call.",
  warnWell: "Exit with 0 after a warning.",
  textBlocks: "The hook prints plain text, and output that is not JSON blocks the call.",
  useStderr: "Print the text to standard error.",
});

/** What a script prints while it does its work is not meant for the model. */
const DOES_WORK = /\b(?:install|mkdir|curl|wget|chmod|ln -s|rm -\w+|npm (?:ci|run)|docker)\b/;

export const check = behaviourCheck(replyHits);

export function replyHits(running: RunningHook): Hit[] {
  // Nothing waits for the answer of a hook in the background.
  if (fieldWith(running.hook.fields, "background")?.value) return [];
  const byPurpose = groupBy(repliesOf(running.code), (reply) => REPLIES[reply].purpose);
  return [...[...byPurpose.values()].flatMap((replies) => ignored(running, replies)), ...unmeantBlocks(running)];
}

function honoured(event: KnownEvent | undefined): HookReply[] {
  return about(event?.family.replies, event).flatMap(({ honours }) => honours);
}

/** `replies` have one purpose. One that may work is enough, since code that serves several hosts has several. */
function ignored(running: RunningHook, replies: [HookReply, ...HookReply[]]): Hit[] {
  const { hook, event, code } = running;
  const facts = about(event.family.replies, event);
  const factOn = (reply: HookReply): (typeof facts)[number] | undefined =>
    facts.find(({ ignores }) => ignores.includes(reply));
  if (!replies.every(factOn)) return [];
  const working = replies.find((one) => honoured(hook.known).includes(one));
  const reply = working ?? replies[0];
  // Where text reaches no model at home either, it is for the user.
  if (reply === "text" && !working) return [];
  const own = honoured(event).find((one) => REPLIES[one].purpose === REPLIES[reply].purpose);
  const isInDoubt =
    code.isShared ||
    // Which of its replies such a script gives depends on the options that it is started with.
    (REPLIES[reply].purpose === "block" && /\bargparse\b|\bgetopts\b/.test(code.text)) ||
    (!code.isWhole && !working) ||
    (reply === "text" && DOES_WORK.test(code.text.replace(/\b(?:echo|printf)\b[^;&\n]*/g, "")));
  return [
    {
      rule: "hook-reply",
      subject: "hook-reply",
      severity: isInDoubt ? "note" : "warning",
      at: commandAt(running),
      group: `${hook.path.join(".")} ${reply}`,
      // After a tool has run, all that a block can do is to tell the model why.
      message: say.ignored(reply, event.moment === "after-tool" ? "context" : REPLIES[reply].purpose),
      ...(reply === "block-after-text"
        ? { suggestion: say.useStderr }
        : { suggestion: say.useOwn, hint: own ? say.form(own) : say.none }),
      evidence: factOn(reply)?.evidence,
    },
  ];
}

function unmeantBlocks(running: RunningHook): Hit[] {
  const { event, code } = running;
  const facts = about(event.family.replies, event);
  const common = { rule: "hook-reply", subject: "hook-reply", severity: "warning", at: commandAt(running) } as const;
  const onFailure = facts.find(({ honours }) => honours.includes("exit-1"));
  if (onFailure && failsWhenNothingIsFound(code))
    return [{ ...common, message: say.failureBlocks, suggestion: say.endWell, evidence: onFailure.evidence }];
  if (onFailure && !honoured(running.hook.known).includes("exit-1") && warnsWithFailure(code))
    return [{ ...common, message: say.warningBlocks, suggestion: say.warnWell, evidence: onFailure.evidence }];
  const onText = facts.find(({ textBlocks }) => textBlocks);
  const replies = repliesOf(code);
  // A guard's text is the reason that it gives when it blocks.
  return onText && replies.length === 1 && replies[0] === "text" && !/\bexit[ (]+[1-9]/.test(code.text)
    ? [{ ...common, message: say.textBlocks, suggestion: say.useStderr, evidence: onText.evidence }]
    : [];
}
