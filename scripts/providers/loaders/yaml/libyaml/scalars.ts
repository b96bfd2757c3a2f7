import { type Cursor, fail } from "./cursor.ts";

const BLANKS = /[ \t]*/y;
const SPACES = /[ ]*/y;
const REST_OF_LINE = /[^\n]*/y;
const BLOCK_WORD = /[^ \t\n]*/y;
const FLOW_WORD = /[^ \t\n,[\]{}]*/y;
const QUOTED_WORD = { "'": /[^ \t\n']*/y, '"': /[^ \t\n"\\]*/y };
const HEX_ESCAPE = /x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}/y;
const BLOCK_HEADER = /[|>](?:[-+][1-9]?|[1-9][-+]?)?/y;
const BLANKS_AND_COMMENT = /[ \t]*(?:#[^\n]*)?/y;

const ESCAPED = '0abt\tnvfre "/\\N_LP';
const UNESCAPED = '\0\x07\b\t\t\n\v\f\r\x1b "/\\\x85\xa0\u2028\u2029';

/** `indent` is the column of the enclosing block collection, here and below; -1 at the top. */
export function scanPlain(cursor: Cursor, indent: number, inFlow: boolean): string {
  let text = "";
  let gap = "";
  while (!cursor.isDocumentMarker() && cursor.peek() !== "#") {
    let word = cursor.take(inFlow ? FLOW_WORD : BLOCK_WORD);
    if (inFlow && (word.includes(":?") || (word.endsWith(":") && !cursor.isGap()))) fail("a colon before an indicator");
    if (word.endsWith(":")) {
      word = word.slice(0, -1);
      cursor.index--;
    }
    if (word) text += gap + word;
    gap = scanGap(cursor, indent + 1);
    if (!gap || (!inFlow && cursor.column <= indent)) break;
  }
  return text;
}

/** Unlike in YAML 1.2, the lines of a quoted scalar need no indentation. */
export function scanQuoted(cursor: Cursor, quote: "'" | '"'): string {
  let text = "";
  cursor.index++;
  for (;;) {
    if (cursor.isDocumentMarker() || cursor.peek() === "") fail("an unclosed quote");
    text += cursor.take(QUOTED_WORD[quote]);
    if (cursor.isGap()) {
      text += scanGap(cursor, 0);
      continue;
    }
    const character = cursor.peek();
    cursor.index++;
    if (character === "\\") text += scanEscape(cursor);
    else if (quote === "'" && cursor.take(/'/y)) text += "'";
    else return text;
  }
}

export function scanBlock(cursor: Cursor, indent: number): string {
  const header = cursor.take(BLOCK_HEADER);
  cursor.take(BLANKS_AND_COMMENT);
  if (!cursor.takeLineFeed() && cursor.peek() !== "") fail("text after a block scalar's header");
  if (cursor.peek() === "") return "";
  const stated = Number(/\d/.exec(header)?.[0] ?? 0);
  const leading = scanEmptyLines(cursor, stated && Math.max(indent, 0) + stated);
  const margin = stated ? Math.max(indent, 0) + stated : Math.max(leading.widest, indent + 1, 1);

  let text = "";
  let lineFeed = "";
  let emptyLines = leading.feeds;
  let wasIndented = false;
  while (cursor.column === margin && cursor.peek() !== "") {
    const isIndented = cursor.peek() === " " || cursor.peek() === "\t";
    const folds = header[0] === ">" && lineFeed && !wasIndented && !isIndented;
    text += (folds ? emptyLines || " " : lineFeed + emptyLines) + cursor.take(REST_OF_LINE);
    wasIndented = isIndented;
    lineFeed = cursor.takeLineFeed() ? "\n" : "";
    emptyLines = lineFeed && scanEmptyLines(cursor, margin).feeds;
  }
  if (header.includes("-")) return text;
  return text + lineFeed + (header.includes("+") ? emptyLines : "");
}

/** Moves to the margin of the next line with content. A margin of 0 is not yet known. */
function scanEmptyLines(cursor: Cursor, margin: number): { feeds: string; widest: number } {
  let feeds = "";
  let widest = 0;
  for (;;) {
    cursor.take(SPACES);
    if (margin && cursor.column > margin) cursor.index -= cursor.column - margin;
    widest = Math.max(widest, cursor.column);
    if (cursor.peek() === "\t" && (!margin || cursor.column < margin)) fail("a tab as indentation");
    if (!cursor.takeLineFeed()) return { feeds, widest };
    feeds += "\n";
  }
}

/** Moves over white space and returns what it folds to. No tab may stand left of `margin`. */
function scanGap(cursor: Cursor, margin: number): string {
  const blanks = cursor.take(BLANKS);
  let feeds = 0;
  while (cursor.takeLineFeed()) {
    feeds++;
    cursor.take(SPACES);
    if (cursor.peek() === "\t" && cursor.column < margin) fail("a tab as indentation");
    cursor.take(BLANKS);
  }
  return feeds === 0 ? blanks : "\n".repeat(feeds - 1) || " ";
}

function scanEscape(cursor: Cursor): string {
  if (cursor.peek() === "\n") return scanGap(cursor, 0).replace(" ", "");
  const hex = cursor.take(HEX_ESCAPE);
  if (hex) {
    const point = Number.parseInt(hex.slice(1), 16);
    if (point > 0x10ffff || (point >= 0xd800 && point <= 0xdfff)) fail("an escape that is no character");
    return String.fromCodePoint(point);
  }
  const known = cursor.peek() ? UNESCAPED[ESCAPED.indexOf(cursor.peek())] : undefined;
  cursor.index++;
  return known ?? fail("an unknown escape");
}
