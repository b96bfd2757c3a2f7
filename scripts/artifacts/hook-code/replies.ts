/** Which replies a hook's code can give. */

import type { HookReply } from "../../providers/schema/hook-behaviour.ts";
import { memoize } from "../../util/memoize.ts";
import type { HookCode } from "./code.ts";
import { exitReplies } from "./exit-replies.ts";
import { jsonReplies, OTHER_REPLY_KEY } from "./json-replies.ts";
import { REPLIES } from "./reply-forms.ts";

export const repliesOf = memoize((code: HookCode): HookReply[] => {
  const json = jsonReplies(code.text).map((reply) =>
    REPLIES[reply].purpose === "block" && printsTextFirst(code) ? "block-after-text" : reply,
  );
  const isJson =
    json.length > 0 || OTHER_REPLY_KEY.test(code.text) || code.trace.output.some(({ form }) => form === "json");
  return [...json, ...exitReplies(code), ...(!isJson && printedText(code).length > 0 ? (["text"] as const) : [])];
});

/** Whether the code has any way to refuse, even one that does not work. */
export function isGuard(code: HookCode): boolean {
  return repliesOf(code).some((reply) => REPLIES[reply].purpose === "block");
}

/** The code with which it prints words, and not JSON, to standard output. */
export function printedText({ trace }: HookCode): string[] {
  return trace.output.flatMap(({ form, text }) => (form === "text" ? text : []));
}

/** Whether it prints words on every run, before it comes to its decision. */
function printsTextFirst({ trace: { output } }: HookCode): boolean {
  const decision = output.findIndex(({ form }) => form !== "text");
  return output.slice(0, Math.max(0, decision)).some(({ isCertain }) => isCertain);
}
