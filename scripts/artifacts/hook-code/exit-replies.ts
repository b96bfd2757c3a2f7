/** What a hook's exit codes are meant to say. */

import type { HookReply } from "../../providers/schema/hook-behaviour.ts";
import type { HookCode } from "./code.ts";
import type { TracedExit } from "./trace.ts";

const REFUSAL =
  /\bblock(?:ed|ing)?\b|\bden(?:y|ied)\b|not (?:allowed|permitted)|forbidden|refus|prohibit|protected|reject|dangerous/i;
/** How the system words its own failures, which a hook may only pass on. */
const SYSTEM_ERROR =
  /(?:permission|access)(?: was| is)? denied|connection refused|operation not permitted|write-protected/gi;
const NO_REFUSAL = /non-?blocking|not block/i;
const WARNING = /\bwarn(?:ing)?\b/i;
/** A test of what some text holds, as against one of whether a file or a program works. */
const SEARCHES = /grep\b|\bcase\b|=~|== *\*| in |\.(?:search|match|test|includes|startswith|endswith)\(/i;

/** The exits with which the hook itself can end. */
function exitsWith({ trace }: HookCode, status: number | undefined): TracedExit[] {
  return trace.exits.filter((exit) => exit.fate === "kept" && exit.status === status);
}

export function exitReplies(code: HookCode): HookReply[] {
  const isInSight = code.isWhole && code.trace.isComplete;
  const replies = exitsWith(code, 2).map(({ hasReason, hasOutput }): HookReply => {
    if (hasReason || !isInSight) return "exit-2";
    return hasOutput ? "stdout-exit-2" : "silent-exit-2";
  });
  // An exit code that cannot be told may be the one that blocks.
  const mayBlockOtherwise = exitsWith(code, undefined).some(isRefusal);
  if (!mayBlockOtherwise && exitsWith(code, 1).some((exit) => isRefusal(exit) || isBareGuard(code, exit)))
    replies.push("exit-1");
  return [...new Set(replies)];
}

function isRefusal({ words, condition, isInHandler }: TracedExit): boolean {
  if (isInHandler || NO_REFUSAL.test(words)) return false;
  return REFUSAL.test(SEARCHES.test(condition) ? words : words.replace(SYSTEM_ERROR, ""));
}

/** A one-line hook that fails when a search finds something has no other purpose than to block. */
function isBareGuard({ starts }: HookCode, { words, condition, isInHandler }: TracedExit): boolean {
  const isNotice = WARNING.test(words) || NO_REFUSAL.test(words);
  return starts.length === 0 && SEARCHES.test(condition) && !isInHandler && !isNotice;
}

/** Whether the code exits with 1 after a warning, which elsewhere lets the call go ahead. */
export function warnsWithFailure(code: HookCode): boolean {
  return exitsWith(code, 1).some(({ words }) => WARNING.test(words) && !REFUSAL.test(words));
}

/** Whether all its exits with 2 are in a script or a subshell after which the hook goes on, as with `|| true`. */
export function dropsItsBlock({ trace: { exits } }: HookCode): boolean {
  const blocks = exits.filter(({ status }) => status === 2);
  const endsWell = exits.every(({ fate, status }) => fate !== "kept" || status === 0);
  return endsWell && blocks.length > 0 && blocks.every(({ fate }) => fate === "dropped");
}

export function mayFail({ trace }: HookCode): boolean {
  return trace.exits.some(({ fate, status }) => fate === "kept" && status !== 0);
}
