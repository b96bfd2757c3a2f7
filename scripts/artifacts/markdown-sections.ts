import type { Leaf, Span } from "./markdown-blocks.ts";
import { languageAt } from "./markdown-blocks.ts";

/** A part of a page that parses alone as it does in the whole. `leaves` are set where they are known without parsing. */
export interface Section extends Span {
  leaves: Leaf[] | undefined;
}

/** A heading, a line that may be a fence, or the first character at the margin after an empty line. */
const BOUNDARY = /(?<![^\r\n])(?:#{1,6} |([ \t>*+.)\d-]*)(`{3,}|~{3,})([^\r\n]*)|(?<=\n\r?\n)[^ \t\r\n])/g;
const BLANK = /^[ \t]*$/;

/**
 * Cuts Markdown so that a question about one place needs only a few lines to be parsed. A heading or a fence at the
 * margin, and anything there after an empty line, ends every block but a fenced one.
 */
export function sectionsOf(text: string, { start, end }: Span): Section[] {
  const body = text.slice(start, end);
  const sections: Section[] = [];
  let done = start;
  const cutAt = (offset: number, leaves?: Leaf[]): void => {
    if (offset > done) sections.push({ start: done, end: offset, leaves });
    done = offset;
  };

  BOUNDARY.lastIndex = 0;
  for (let match = BOUNDARY.exec(body); match; match = BOUNDARY.exec(body)) {
    const { index, 1: lead = "", 2: fence, 3: info = "" } = match;
    if (!fence) cutAt(start + index);
    else if (!(fence.startsWith("`") && info.includes("`"))) {
      const closed = lead === "" ? endOfFenced(body, fence) : endOfIndentedFenced(body, lead, fence);
      // Only the parser can tell where such a block ends, so the rest is one section.
      if (closed === undefined) break;
      if (lead !== "") continue;
      cutAt(start + index);
      cutAt(start + closed, [{ start: done, end: start + closed, language: languageAt(text, done) }]);
    }
  }
  cutAt(end);
  return sections;
}

/** Moves the search past the line that closes a fence at the margin. */
function endOfFenced(body: string, opening: string): number | undefined {
  for (let match = BOUNDARY.exec(body); match; match = BOUNDARY.exec(body)) {
    const { 1: lead = "", 2: fence, 3: info = "" } = match;
    if (!fence?.startsWith(opening) || !/^ {0,3}$/.test(lead) || !BLANK.test(info)) continue;
    // The parser sees a carriage return as a space, which it counts to the block.
    return BOUNDARY.lastIndex + Number(body.startsWith("\r\n", BOUNDARY.lastIndex));
  }
  return undefined;
}

/** The same for an indented fence, if all of its lines are indented alike, so that it cannot matter what it is inside. */
function endOfIndentedFenced(body: string, indent: string, opening: string): number | undefined {
  const from = BOUNDARY.lastIndex;
  const next = BOUNDARY.exec(body);
  if (!next) return undefined;
  const { index, 1: lead, 2: fence, 3: info = "" } = next;
  if (!/^ +$/.test(indent) || lead !== indent || !fence?.startsWith(opening) || !BLANK.test(info)) return undefined;
  const isInside = (line: string): boolean => line.startsWith(indent) || line === "";
  return body
    .slice(from, index)
    .split(/[\r\n]/)
    .every(isInside)
    ? BOUNDARY.lastIndex
    : undefined;
}
