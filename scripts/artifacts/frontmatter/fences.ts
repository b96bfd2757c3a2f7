export type FenceFlaw =
  | "text-before"
  | "trailing-space"
  /** Anything but three hyphens at the start of the line: `---yaml`, `----`, `...`, an em dash. */
  | "odd-fence"
  | "unclosed"
  | "toml";

/** Where the author meant the frontmatter to be, even if no host would find it there. */
export interface Block {
  /** The text between the fences. */
  start: number;
  end: number;
  bodyStart: number;
  flaws: { flaw: FenceFlaw; offset: number; fence: string }[];
}

const OPENING = /^[ \t\uFEFF]*(?:-{2,}|\+{3}|[–—]+)[ \t]*(?:\w+|#.*)?[^\S\r\n]*$/;
const CLOSING = /^[ \t]*(?:-{2,}|\+{3}|\.{3}|[–—]+)[^\S\r\n]*(?:#.*)?$/;
/** Exact fences, and no line between them that could be another. */
const USUAL_BLOCK = /^---\n(?:(?:[\w ][^\r\n]*|- [^\r\n]*)?\n){0,200}?---\n/;
const KEY_LINE = /^["']?(?:name|description)["']?[ \t]*[:=]/im;
const LINES_BEFORE_OPENING = 12;

interface Line {
  text: string;
  start: number;
  next: number;
}

export function findBlock(text: string): Block | undefined {
  const usual = USUAL_BLOCK.exec(text)?.[0].length;
  if (usual) return { start: "---\n".length, end: usual - "---\n".length, bodyStart: usual, flaws: [] };
  const lines = linesOf(text);
  const opening = findOpening(lines);
  if (!opening) return undefined;
  const closing = findClosing(lines);
  const end = closing?.start ?? endOfUnclosed(text, opening.next);
  // Further down, a pair of rules is frontmatter only if it holds a field that says so.
  const isFirst = opening.start === 0 && opening.text.startsWith("---");
  if (!isFirst && !KEY_LINE.test(text.slice(opening.next, end))) return undefined;

  const flaws: Block["flaws"] = [];
  if (opening.start > 0) flaws.push({ flaw: "text-before", offset: 0, fence: opening.text });
  if (!closing) flaws.push({ flaw: "unclosed", offset: opening.start, fence: opening.text });
  const fenceFlaws = (closing ? [opening, closing] : [opening]).flatMap(flawOf);
  flaws.push(...fenceFlaws.filter((one, index) => index === 0 || one.flaw !== fenceFlaws[0]?.flaw));
  return { start: opening.next, end, bodyStart: closing?.next ?? end, flaws };
}

function* linesOf(text: string): Generator<Line, undefined> {
  for (const match of text.matchAll(/([^\r\n]*)(?:\r\n|\r|\n|$)/g)) {
    if (match[0] !== "") yield { text: match[1] ?? "", start: match.index, next: match.index + match[0].length };
  }
}

// Calls `next` by hand, because leaving a for-of loop would close the generator before the search for the end.
function findOpening(lines: Generator<Line, undefined>): Line | undefined {
  for (let seen = 0; seen < LINES_BEFORE_OPENING; seen++) {
    const line = lines.next().value;
    if (!line || (seen > 0 && /^\s*(?:```|~~~)/.test(line.text))) return undefined;
    if (line.text.length < 200 && OPENING.test(line.text)) return line;
  }
  return undefined;
}

/** An indented fence counts only if no other follows, since it may be a line of a block scalar. */
function findClosing(lines: Generator<Line, undefined>): Line | undefined {
  let indented: Line | undefined;
  for (const line of lines) {
    if (line.text.length > 200 || !CLOSING.test(line.text)) continue;
    if (!/^[ \t]/.test(line.text)) return line;
    indented ??= line;
  }
  return indented;
}

function endOfUnclosed(text: string, start: number): number {
  const blankOrHeading = /(?:\r\n|\n|\r(?!\n))(?=[ \t]*[\r\n]|#+ )/.exec(text.slice(start));
  return blankOrHeading ? start + blankOrHeading.index + blankOrHeading[0].length : text.length;
}

function flawOf({ text: fence, start }: Line): Block["flaws"] {
  if (fence === "---") return [];
  if (fence.trimEnd() === "---") return [{ flaw: "trailing-space", offset: start + 3, fence }];
  return [{ flaw: fence.includes("+++") ? "toml" : "odd-fence", offset: start, fence }];
}
