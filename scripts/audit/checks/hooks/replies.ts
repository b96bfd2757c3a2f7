import { dropsItsBlock, mayFail, warnsWithFailure } from "../../../artifacts/hook-code/exit-replies.ts";
import { failedSearchIn } from "../../../artifacts/hook-code/failed-search.ts";
import { isGuard, repliesOf } from "../../../artifacts/hook-code/replies.ts";
import { type Purpose, REPLIES } from "../../../artifacts/hook-code/reply-forms.ts";
import type { KnownEvent } from "../../../artifacts/kinds/hooks.ts";
import { fieldWith } from "../../../artifacts/kinds/settings.ts";
import type { HookReply } from "../../../providers/schema/hook-behaviour.ts";
import { defineMessages } from "../../../util/message.ts";
import { code as inCode } from "../../../util/prose.ts";
import { groupBy } from "../../../util/values.ts";
import type { Hit } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";
import { about, behaviourCheck, commandAt, type RunningHook } from "./running.ts";

export const rules = defineRules({
  "hook-reply": {
    layer: "body",
    isMendedInPlace: true,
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
  useOwn: "Answer in the provider's own form, and keep the present one for any tool that honours it.",
  form: (reply: HookReply) => REPLIES[reply].words,
  none: "none is known for this event",
  failureBlocks:
    "The hook ends with a test, so it exits with 1 when it finds nothing, and that blocks every such call.",
  endWell: "End it with `exit 0`.",
  searchBlocks:
    "Under `set -e` the hook exits with 1 as soon as its `grep` finds nothing, and that blocks every such call.",
  allowNoMatch: "Put the `grep` in an `if`, or add `|| true` to it.",
  dropped: "The hook goes on after the code that exits with 2, and ends well, so it blocks nothing.",
  keepStatus: "Let that exit code be the hook's own: take out what follows it, such as `|| true`.",
  inBackground: "The hook runs in the background, so the call goes ahead whatever it answers.",
  wait: (key: string) => `Remove ${inCode(key)}.`,
  warningBlocks: "The hook exits with 1 after a warning, and that blocks the call.",
  warnWell: "Exit with 0 after a warning.",
  textBlocks: "The hook prints plain text, and output that is not JSON blocks the call.",
  useStderr: "Print the text to standard error.",
});

/** What a script prints while it does its work is not meant for the model. */
const DOES_WORK = /\b(?:install|mkdir|curl|wget|chmod|ln -s|rm -\w+|npm (?:ci|run)|docker)\b/;

export const check = behaviourCheck(replyHits);

export function replyHits(running: RunningHook): Hit[] {
  const background = fieldWith(running.hook.fields, "background");
  if (background?.value) return unawaited(running, background.key);
  return [
    ...alternativesOf(repliesOf(running.code)).flatMap((replies) => ignored(running, replies)),
    ...droppedBlock(running),
    ...unmeantBlocks(running),
  ];
}

/** Replies of one purpose may stand in for each other. Where exits with 2 are all there is, each refuses something else. */
function alternativesOf(replies: HookReply[]): [HookReply, ...HookReply[]][] {
  const hasJson = replies.some((reply) => REPLIES[reply].purpose === "block" && !reply.includes("exit-"));
  const standsAlone = (reply: HookReply): boolean => !hasJson && replies.includes("exit-2") && /-exit-2$/.test(reply);
  return [...groupBy(replies, (reply) => (standsAlone(reply) ? reply : REPLIES[reply].purpose)).values()];
}

function warningAt(running: RunningHook): Pick<Hit, "rule" | "subject" | "severity" | "at"> {
  return { rule: "hook-reply", subject: "hook-reply", severity: "warning", at: commandAt(running) };
}

function unawaited(running: RunningHook, key: string): Hit[] {
  const { code, event, facts } = running;
  const fact = facts.backgroundCannotBlock;
  if (!fact || event.moment !== "before-tool" || !isGuard(code) || code.isShared) return [];
  return [{ ...warningAt(running), message: say.inBackground, suggestion: say.wait(key), evidence: fact.evidence }];
}

function droppedBlock(running: RunningHook): Hit[] {
  const { code, event } = running;
  const fact = about(event.family.replies, event).find(({ honours }) => honours.includes("exit-2"));
  if (!fact || isGuard(code) || !dropsItsBlock(code)) return [];
  // After a tool or a turn, the author may well want a check that only reports.
  const isMeantToBlock = (event.moment === "before-tool" || event.moment === "prompt") && !code.isShared;
  const severity = isMeantToBlock ? "warning" : "note";
  return [
    { ...warningAt(running), severity, message: say.dropped, suggestion: say.keepStatus, evidence: fact.evidence },
  ];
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
      ...warningAt(running),
      severity: isInDoubt ? "note" : "warning",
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
  const common = warningAt(running);
  const onFailure = facts.find(({ honours }) => honours.includes("exit-1"));
  if (onFailure && failedSearchIn(code) === "set-e")
    return [{ ...common, message: say.searchBlocks, suggestion: say.allowNoMatch, evidence: onFailure.evidence }];
  if (onFailure && failedSearchIn(code) === "last-test")
    return [{ ...common, message: say.failureBlocks, suggestion: say.endWell, evidence: onFailure.evidence }];
  if (onFailure && !honoured(running.hook.known).includes("exit-1") && warnsWithFailure(code))
    return [{ ...common, message: say.warningBlocks, suggestion: say.warnWell, evidence: onFailure.evidence }];
  const onText = facts.find(({ textBlocks }) => textBlocks);
  const replies = repliesOf(code);
  // A guard's text is the reason that it gives when it blocks.
  return onText && replies.length === 1 && replies[0] === "text" && !mayFail(code)
    ? [{ ...common, message: say.textBlocks, suggestion: say.useStderr, evidence: onText.evidence }]
    : [];
}
