import { parser } from "@lezer/markdown";
import { LIMITS } from "../util/limits.ts";
import { memoize } from "../util/memoize.ts";

export interface Span {
  start: number;
  end: number;
}

/** A paragraph, a heading or, with `language`, a code block. */
export interface Leaf extends Span {
  language?: string;
}

export interface Inline extends Span {
  isComment: boolean;
}

// Authors wrap Markdown in XML tags, and models read it as Markdown still, so HTML blocks are off.
// Inline syntax is parsed later, and only where a question is asked.
const NOT_INLINE = ["Entity", "Emphasis", "HardBreak", "Link", "Image", "LinkEnd"];
const NOT_IN_BLOCKS = [...NOT_INLINE, "HTMLBlock", "LinkReference", "Escape", "InlineCode", "HTMLTag"];
const parserWithout = memoize((remove: string[]) => parser.configure({ remove }));

const HEADING_OR_FENCE = /(?<![^\r\n])(?:#{1,6} |([ \t>*+.)\d-]*)(`{3,}|~{3,})([^\r\n]*))/g;
const TOO_DEEP = new RegExp(
  String.raw`^(?:[ \t>]|(?:[-+*]|\d{1,9}[.)])(?=[ \t])){${LIMITS.markdownIndent}}[ \t]*\S`,
  "gm",
);

/**
 * Cuts Markdown into parts that parse alone as they do in the whole: a heading at the margin ends every block but a
 * fenced one. Only the parser can tell where a fence in a list or a quote ends, so from there on all is one part.
 */
export function sectionsOf(text: string, { start, end }: Span): Span[] {
  const starts = [start];
  let open: string | undefined;
  for (const { index, 1: lead = "", 2: fence, 3: info = "" } of text.slice(start, end).matchAll(HEADING_OR_FENCE)) {
    if (!fence) {
      if (!open && index > 0) starts.push(start + index);
    } else if (open) {
      if (/^ {0,3}$/.test(lead) && fence.startsWith(open) && /^[ \t]*$/.test(info)) open = undefined;
    } else if (lead !== "") break;
    else if (!(fence.startsWith("`") && info.includes("`"))) open = fence;
  }
  return starts.map((one, index) => ({ start: one, end: starts[index + 1] ?? end }));
}

export function leavesIn(text: string, { start, end }: Span): Leaf[] {
  // Both replacements keep the length, and so every offset. The second makes text of what is nested too deeply.
  const markdown = text
    .slice(start, end)
    .replace(/\r\n?/g, (lineEnd) => (lineEnd.length === 2 ? " \n" : "\n"))
    .replace(TOO_DEEP, (line) => `${line.slice(0, -1)}x`);
  const leaves: Leaf[] = [];
  parserWithout(NOT_IN_BLOCKS)
    .parse(markdown)
    .iterate({
      enter({ name, from, to }): boolean {
        const span = { start: start + from, end: start + to };
        if (name === "CodeBlock") leaves.push({ ...span, language: "" });
        else if (name === "FencedCode") {
          const opening = text.slice(span.start, span.start + 80);
          leaves.push({ ...span, language: /^[`~]+[ \t]*(\S*)/.exec(opening)?.[1]?.toLowerCase() ?? "" });
        } else if (name === "Paragraph" || name.includes("Heading")) leaves.push(span);
        else return true;
        return false;
      },
    });
  return leaves;
}

/** The code spans and comments in a piece of a paragraph that is at `offset`. */
export function inlinesOf(text: string, offset: number): Inline[] {
  if (!text.includes("`") && !text.includes("<!--")) return [];
  const inline = parserWithout(NOT_INLINE);
  const nameOf = (type: number): string | undefined => inline.nodeSet.types[type]?.name;
  return inline.parseInline(text, offset).flatMap(({ type, from, to }): Inline[] => {
    if (nameOf(type) === "Comment") return [{ start: from, end: to, isComment: true }];
    if (nameOf(type) !== "InlineCode") return [];
    const ticks = /^`+/.exec(text.slice(from - offset, to - offset))?.[0].length ?? 1;
    return [{ start: from + ticks, end: to - ticks, isComment: false }];
  });
}
