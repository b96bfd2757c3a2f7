import { LIMITS } from "../util/limits.ts";
import { memoize } from "../util/memoize.ts";
import * as packages from "../util/packages.ts";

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
const parserWithout = memoize((remove: string[]) => packages.markdown().parser.configure({ remove }));

const TOO_DEEP = new RegExp(
  String.raw`^(?:[ \t>]|(?:[-+*]|\d{1,9}[.)])(?=[ \t])){${LIMITS.markdownIndent}}[ \t]*\S`,
  "gm",
);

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
          leaves.push({ ...span, language: languageAt(text, span.start) });
        } else if (name === "Paragraph" || name.includes("Heading")) leaves.push(span);
        else return true;
        return false;
      },
    });
  return leaves;
}

/** Of the code block whose opening fence is at `offset`. */
export function languageAt(text: string, offset: number): string {
  return /^[`~]+[ \t]*(\S*)/.exec(text.slice(offset, offset + 80))?.[1]?.toLowerCase() ?? "";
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
