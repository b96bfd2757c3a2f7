import type { Message } from "../../../util/message.ts";
import { defineMessages, worded } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import type { RuleId } from "../../catalog.ts";

/** Why a host stumbles, in the author's terms. The check adds what the host then does. */
export interface Explanation {
  rule: RuleId;
  offset: number;
  /** A clause with no full stop. */
  cause: Message;
  suggestion: Message;
}

/** What several explanations say, so that one edit is seen to settle them all. */
export const common = defineMessages("explanation", {
  causeAndEffect: (cause: Message, effect: Message) => `${worded(cause)}. ${worded(effect)}.`,
  quoteLine: (line: string) => `Quote the value: ${code(line)}.`,
  quoteWhole: (key: string) => `Put the whole value of ${code(key)} in quotes.`,
  quoteValue: "Put the value in quotes.",
  saveAsUtf8: "Save the file as UTF-8 without a byte-order mark.",
  useDash: "Use a dash (—) or reword.",
});

/** The line to write, where it is short enough to show. */
export function quotedLine(key: string, text: string): string | undefined {
  const line = `${key}: ${/["\\]/.test(text) ? `'${text.replaceAll("'", "''")}'` : `"${text}"`}`;
  return line.length <= 70 && !/[\r\n]/.test(line) ? line : undefined;
}

/** Says how to quote the value of a key, which may be a dotted one. */
export function quoteSuggestion(key: string, text: string): Message {
  const line = quotedLine(key.split(".").at(-1) ?? key, text);
  return line ? common.quoteLine(line) : common.quoteWhole(key);
}
