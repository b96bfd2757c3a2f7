import type { Tree } from "@lezer/common";
import { parser } from "@lezer/markdown";
import type { Source } from "./source.ts";

export type Context =
  | { in: "prose" | "comment"; block: Span }
  /** `span` is the text between the backticks. */
  | { in: "code-span"; block: Span; span: Span }
  /** `language` is lower-case, and "" for a block without one. */
  | { in: "code-block"; block: Span; language: string };

export interface Span {
  start: number;
  end: number;
}

interface Leaf extends Span {
  language?: string;
  inline?: Map<number, Inline[]>;
}

interface Inline extends Span {
  isComment: boolean;
}

// Authors wrap Markdown in XML tags, and models read it as Markdown still, so HTML blocks are off.
// Inline syntax is parsed later, and only where a question is asked.
const BLOCKS = parser.configure({
  remove: [
    "HTMLBlock",
    "LinkReference",
    "Escape",
    "Entity",
    "InlineCode",
    "HTMLTag",
    "Emphasis",
    "HardBreak",
    "Link",
    "Image",
    "LinkEnd",
  ],
});
const INLINE = parser.configure({ remove: ["Entity", "Emphasis", "HardBreak", "Link", "Image", "LinkEnd"] });

/** Inline parsing is quadratic on some text, so a very long paragraph is read in pieces. */
const INLINE_PIECE = 4096;

/** Markdown that reaches the model: a file's body, or a file that it links to. */
export class Page {
  readonly source: Source;
  /** Where the body is in the file's text. */
  readonly start: number;
  readonly end: number;
  #leaves: Leaf[] | undefined;

  constructor(source: Source, start = 0, end = source.text.length) {
    this.source = source;
    this.start = start;
    this.end = end;
  }

  /** Matches of a global pattern in the body, with indexes into the file's text. */
  matches(pattern: RegExp): RegExpExecArray[] {
    pattern.lastIndex = this.start;
    const found: RegExpExecArray[] = [];
    for (
      let match = pattern.exec(this.source.text);
      match && match.index < this.end;
      match = pattern.exec(this.source.text)
    ) {
      found.push(match);
      if (match[0] === "") pattern.lastIndex++;
    }
    return found;
  }

  textOf({ start, end }: Span): string {
    return this.source.text.slice(start, end);
  }

  codeBlocks(): (Span & { language: string })[] {
    return this.#allLeaves().flatMap(({ start, end, language }) =>
      language === undefined ? [] : [{ start, end, language }],
    );
  }

  contextAt(offset: number): Context {
    const leaf = this.#leafAt(offset);
    if (!leaf) return { in: "prose", block: { start: offset, end: offset } };
    if (leaf.language !== undefined) return { in: "code-block", block: leaf, language: leaf.language };
    const inline = this.#inlineNear(leaf, offset).find(({ start, end }) => start <= offset && offset < end);
    if (!inline) return { in: "prose", block: leaf };
    return inline.isComment ? { in: "comment", block: leaf } : { in: "code-span", block: leaf, span: inline };
  }

  #allLeaves(): Leaf[] {
    this.#leaves ??= leavesOf(BLOCKS.parse(this.textOf(this).replace(/\r\n?/g, unixLineEnd)), this);
    return this.#leaves;
  }

  #leafAt(offset: number): Leaf | undefined {
    const leaves = this.#allLeaves();
    let [low, high] = [0, leaves.length - 1];
    while (low <= high) {
      const middle = (low + high) >> 1;
      const leaf = leaves[middle] as Leaf;
      if (offset < leaf.start) high = middle - 1;
      else if (offset >= leaf.end) low = middle + 1;
      else return leaf;
    }
    return undefined;
  }

  #inlineNear(leaf: Leaf, offset: number): Inline[] {
    const start = offset - ((offset - leaf.start) % INLINE_PIECE);
    leaf.inline ??= new Map();
    let found = leaf.inline.get(start);
    if (!found) {
      found = inlinesOf(this.source.text.slice(start, Math.min(leaf.end, start + INLINE_PIECE)), start);
      leaf.inline.set(start, found);
    }
    return found;
  }
}

/** Keeps the length, and so every offset. */
function unixLineEnd(end: string): string {
  return end.length === 2 ? " \n" : "\n";
}

function leavesOf(tree: Tree, page: Page): Leaf[] {
  const leaves: Leaf[] = [];
  tree.iterate({
    enter({ name, from, to }): boolean {
      const span = { start: page.start + from, end: page.start + to };
      if (name === "CodeBlock") leaves.push({ ...span, language: "" });
      else if (name === "FencedCode") {
        const opening = page.source.text.slice(span.start, span.start + 80);
        leaves.push({ ...span, language: /^[`~]+[ \t]*(\S*)/.exec(opening)?.[1]?.toLowerCase() ?? "" });
      } else if (name === "Paragraph" || name.includes("Heading")) leaves.push(span);
      else return true;
      return false;
    },
  });
  return leaves;
}

function inlinesOf(text: string, offset: number): Inline[] {
  const nameOf = (type: number): string | undefined => INLINE.nodeSet.types[type]?.name;
  return INLINE.parseInline(text, offset).flatMap(({ type, from, to }): Inline[] => {
    if (nameOf(type) === "Comment") return [{ start: from, end: to, isComment: true }];
    if (nameOf(type) !== "InlineCode") return [];
    const ticks = /^`+/.exec(text.slice(from - offset, to - offset))?.[0].length ?? 1;
    return [{ start: from + ticks, end: to - ticks, isComment: false }];
  });
}
