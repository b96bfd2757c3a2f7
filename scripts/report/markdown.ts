import { longestBacktickRun } from "../util/prose.ts";
import { inert } from "./terminal.ts";

const CODE_SPAN_OR_MARKUP = /(?<!`)(`+)(?!`).{1,1000}?(?<!`)\1(?!`)|[\\`*_[\]<>&~#]/g;

/** Keeps code spans, and makes everything else show as it is written. */
export function markdownText(text: string): string {
  return inert(text).replace(CODE_SPAN_OR_MARKUP, (match: string, ticks?: string) => (ticks ? match : `\\${match}`));
}

/** Cells are Markdown already. */
export function markdownTable(heads: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [line(heads), line(heads.map(() => "---")), ...rows.map(line)].join("\n");
}

export function bullets(items: readonly string[]): string {
  return items.map((item) => `- ${item}`).join("\n");
}

/** A code block that nothing in `text` can close. */
export function fenced(text: string, language = "text"): string {
  const fence = "`".repeat(Math.max(longestBacktickRun(text) + 1, 3));
  return `${fence}${language}\n${text}\n${fence}`;
}

export function document(blocks: readonly (string | false | null | undefined)[]): string {
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
