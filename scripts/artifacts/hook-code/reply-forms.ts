import type { HookReply } from "../../providers/schema/hook-behaviour.ts";

export type Purpose = "context" | "block" | "ask" | "rewrite";

/** What each reply is for, and how it is written. */
export const REPLIES: Record<HookReply, { purpose: Purpose; words: string }> = {
  text: { purpose: "context", words: "plain text" },
  "specific-context": {
    purpose: "context",
    words: "`hookSpecificOutput` with `hookEventName` and `additionalContext`",
  },
  "unnamed-context": { purpose: "context", words: "`hookSpecificOutput.additionalContext` without `hookEventName`" },
  "top-context": { purpose: "context", words: "a top-level `additionalContext`" },
  "snake-context": { purpose: "context", words: "`additional_context`" },
  "exit-2": { purpose: "block", words: "exit code 2 with a reason on standard error" },
  "stdout-exit-2": { purpose: "block", words: "exit code 2 with only standard output" },
  "silent-exit-2": { purpose: "block", words: "exit code 2 with no output" },
  "exit-1": { purpose: "block", words: "exit code 1" },
  "decision-block": { purpose: "block", words: '`"decision": "block"` with a `reason`' },
  "decision-deny": { purpose: "block", words: '`"decision": "deny"` with a `reason`' },
  "specific-deny": {
    purpose: "block",
    words: '`hookSpecificOutput` with `hookEventName` and `"permissionDecision": "deny"`',
  },
  "unnamed-deny": { purpose: "block", words: "`hookSpecificOutput.permissionDecision` without `hookEventName`" },
  "top-deny": { purpose: "block", words: 'a top-level `"permissionDecision": "deny"`' },
  "permission-deny": { purpose: "block", words: '`"permission": "deny"`' },
  "block-after-text": { purpose: "block", words: "JSON that follows plain text" },
  "followup-message": { purpose: "block", words: "`followup_message`" },
  "specific-ask": { purpose: "ask", words: '`"permissionDecision": "ask"`' },
  "permission-ask": { purpose: "ask", words: '`"permission": "ask"`' },
  "specific-rewrite": { purpose: "rewrite", words: "`hookSpecificOutput.updatedInput`" },
};
