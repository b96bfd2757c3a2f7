import type { Inline, Leaf, Span } from "./markdown-blocks.ts";

// Most sections are a heading, a paragraph or a list, with plain code spans. These are read without the parser.

/** A line's indent, its list marker if any, and a start that begins no other kind of block. */
const TEXT_LINE = /^( *)(?:([-*+]|\d{1,9}\.) )?(?=[^\s\d#>=_~`*+-]|\*\*\w|`[^`]|\d+[^\d.)])/;
const HEADING = /^#{1,6} \S/;

/** What `leavesIn` gives, or undefined if the section is not that simple. */
export function simpleLeaves(text: string, { start, end }: Span): Leaf[] | undefined {
  const section = text.slice(start, end);
  if (/[\t\r]/.test(section)) return undefined;
  const leaves: Leaf[] = [];
  let paragraph: Leaf | undefined;
  /** The indent of the numbered item that the paragraph belongs to. */
  let numberedAt: number | undefined;
  let offset = start;
  for (const line of section.split("\n")) {
    const [lineStart, lineEnd] = [offset, offset + line.length];
    offset = lineEnd + 1;
    if (line === "") paragraph = undefined;
    else if (lineStart === start && HEADING.test(line)) leaves.push({ start, end: lineEnd });
    else {
      const { 0: lead, 1: indent = "", 2: marker } = TEXT_LINE.exec(line) ?? [];
      if (lead === undefined) return undefined;
      if (paragraph && !marker) {
        paragraph.end = lineEnd;
        continue;
      }
      // Further in it could be code, and only some numbers start a list within a paragraph.
      const isNumber = marker?.endsWith(".") === true;
      if (indent.length > 3 || (paragraph && isNumber && marker !== "1." && indent.length !== numberedAt))
        return undefined;
      numberedAt = isNumber ? indent.length : undefined;
      paragraph = { start: lineStart + lead.length, end: lineEnd };
      leaves.push(paragraph);
    }
  }
  return leaves;
}

/** What `inlinesOf` gives, or undefined if the text has more than single backticks. */
export function simpleInlines(text: string, offset: number): Inline[] | undefined {
  if (/``|[<\\]/.test(text)) return undefined;
  const spans: Inline[] = [];
  for (let open = text.indexOf("`"); open >= 0; ) {
    const close = text.indexOf("`", open + 1);
    if (close < 0) break;
    spans.push({ start: offset + open + 1, end: offset + close, isComment: false });
    open = text.indexOf("`", close + 1);
  }
  return spans;
}
