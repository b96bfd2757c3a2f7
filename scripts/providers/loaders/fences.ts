import { trimUnicode } from "./text.ts";

export interface Fenced {
  yaml: string;
  body: string;
}

/** Splits at the first `closing` after `opening`, which must be anchored to the start of the text. */
export function splitAtFences(text: string, opening: RegExp, closing: RegExp): Fenced | undefined {
  const opened = opening.exec(text);
  if (!opened) return undefined;
  const rest = text.slice(opened[0].length);
  const closed = closing.exec(rest);
  return closed ? { yaml: rest.slice(0, closed.index), body: rest.slice(closed.index + closed[0].length) } : undefined;
}

/** For hosts that go line by line: a fence is three hyphens and any white space. */
export function splitAtFenceLines(text: string, { mayIndent }: { mayIndent: boolean }): Fenced | undefined {
  const lines: string[] = [];
  for (let start = 0; start < text.length; ) {
    const feed = text.indexOf("\n", start);
    const end = feed < 0 ? text.length : feed;
    const line = text.slice(start, text[end - 1] === "\r" ? end - 1 : end);
    const isFence = trimUnicode(line) === "---" && (mayIndent || line.startsWith("-"));
    if (start === 0 && !isFence) return undefined;
    if (start > 0 && isFence) return { yaml: lines.join("\n"), body: text.slice(end + 1) };
    if (start > 0) lines.push(line);
    start = end + 1;
  }
  return undefined;
}
