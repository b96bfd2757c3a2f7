import type { RuleId } from "../../catalog.ts";

/** Why a host stumbles, in the author's terms. The rule adds what the host then does. */
export interface Explanation {
  rule: RuleId;
  offset: number;
  cause: string;
  suggestion: string;
  hint?: string;
}

/** The line to write, where it is short enough to show. */
export function quotedLine(key: string, text: string): string | undefined {
  const line = `${key}: ${/["\\]/.test(text) ? `'${text.replaceAll("'", "''")}'` : `"${text}"`}`;
  return line.length <= 70 && !/[\r\n]/.test(line) ? line : undefined;
}
