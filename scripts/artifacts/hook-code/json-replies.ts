/** Which replies in JSON a hook's code can give, told from the keys and values that it spells. */

import type { HookReply } from "../../providers/schema/hook-behaviour.ts";

/** Keys of a reply that asks for nothing which is checked here. */
export const OTHER_REPLY_KEY = /hookSpecificOutput|systemMessage|suppressOutput|["']continue["']|continue:/;

const SNAKE_CONTEXT = /["']additional_context["'] *:|\{\s*additional_context *:/;
const DECISION_DENY = /\bdecision["']? *: *["']deny["']/;
/** What comes before the first key of an object that is printed or returned whole. */
const OPENS_REPLY = /(?:printf|echo|dumps\(|stringify\(|return|=) ?["']?\{(?:\\n|\s)*/.source;
const MEMBER_OF_REPLY = /\b(?:out|output|result)\./.source;

function hasKey(text: string, key: string): boolean {
  return new RegExp(`\\b${key}["']?\\]? *[:=,}]`).test(text);
}

function sets(text: string, key: string, value: string): boolean {
  const toLiteral = new RegExp(`\\b${key}["']?\\]? *[:=] *["']${value}["']`);
  const toVariable = new RegExp(`\\b${key}["']? *: *(?:["']?[$%]|[a-z])|[{,]\\s*${key} *[,}]`);
  const valueElsewhere = new RegExp(`["']${value}["']|[ =]${value}\\b(?! *[a-z])`);
  return toLiteral.test(text) || (toVariable.test(text) && valueElsewhere.test(text));
}

export function jsonReplies(text: string): HookReply[] {
  const isNested = text.includes("hookSpecificOutput");
  const nested = text.includes("hookEventName") ? "specific" : "unnamed";
  // Code that serves several hosts writes the key once more than it nests it.
  const isAtTop = (key: string): boolean =>
    !isNested || new RegExp(`(?:${OPENS_REPLY}|${MEMBER_OF_REPLY})["']?${key}\\b`).test(text);
  const hasContext = hasKey(text, "additionalContext");
  const denies = sets(text, "permissionDecision", "deny");
  const found: [HookReply, boolean][] = [
    [`${nested}-context`, hasContext && isNested],
    ["top-context", hasContext && isAtTop("additionalContext")],
    ["snake-context", SNAKE_CONTEXT.test(text)],
    ["decision-block", sets(text, "decision", "block")],
    ["decision-deny", DECISION_DENY.test(text)],
    [`${nested}-deny`, denies && isNested],
    ["top-deny", denies && isAtTop("permissionDecision")],
    ["permission-deny", sets(text, "permission", "deny")],
    ["followup-message", hasKey(text, "followup_message")],
    ["specific-ask", isNested && sets(text, "permissionDecision", "ask")],
    ["permission-ask", sets(text, "permission", "ask")],
    ["specific-rewrite", isNested && hasKey(text, "updatedInput")],
  ];
  return found.flatMap(([reply, isFound]) => (isFound ? reply : []));
}
