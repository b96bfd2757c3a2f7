import { isUtf8 } from "node:buffer";
import { decodeUtf8 } from "../providers/loaders/decode.ts";
import { LIMITS } from "../util/limits.ts";

export type Encoding = "UTF-8" | "UTF-16" | "a legacy code page" | "binary data";

export interface Position {
  file: string;
  line: number;
  column: number;
}

const LINE_END = /\r\n?|\n/g;

/** A file's text as its author meant it, whatever a host makes of the same bytes. */
export class Source {
  readonly path: string;
  readonly text: string;
  readonly encoding: Encoding;
  readonly hasMark: boolean;
  /** Found only as far as has been asked. */
  readonly #lineStarts = [0];
  #isIndexed = false;
  #hasReturns: boolean | undefined;

  constructor(path: string, bytes: Uint8Array) {
    const { text, encoding } = decode(bytes);
    this.path = path;
    this.encoding = encoding;
    this.hasMark = text.startsWith("\uFEFF");
    this.text = this.hasMark ? text.slice(1) : text;
  }

  /** Lines and columns count from 1; columns are in UTF-16 units, as in editors and SARIF. */
  positionAt(offset: number): Position {
    const index = this.#lineIndexAt(offset);
    return { file: this.path, line: index + 1, column: offset - (this.#lineStarts[index] ?? 0) + 1 };
  }

  /** The text on either side of a span, within its line and at most `reach` characters away. */
  around(start: number, end: number, reach = 120): { before: string; after: string } {
    const { text } = this;
    let from = start;
    let to = end;
    for (const limit = Math.max(start - reach, 0); from > limit && !isLineEnd(text.charCodeAt(from - 1)); ) from--;
    for (const limit = Math.min(end + reach, text.length); to < limit && !isLineEnd(text.charCodeAt(to)); ) to++;
    return { before: text.slice(from, start), after: text.slice(end, to) };
  }

  get hasTooManyLines(): boolean {
    return this.text.length > LIMITS.markdownLines && this.#startsUpTo(Infinity).length > LIMITS.markdownLines + 1;
  }

  lineAt(line: number): string {
    const starts = this.#lineStarts;
    while (starts.length <= line && !this.#isIndexed) this.#startsUpTo(starts.at(-1) as number);
    return this.text.slice(starts[line - 1] ?? this.text.length, starts[line]).trimEnd();
  }

  lines(): string[] {
    const lines = this.text.split(/\r\n|\r|\n/);
    return lines.at(-1) === "" ? lines.slice(0, -1) : lines;
  }

  /** The starts of the lines, up to the first that is past `offset`. */
  #startsUpTo(offset: number): number[] {
    const { text } = this;
    const starts = this.#lineStarts;
    this.#hasReturns ??= text.includes("\r");
    for (let start = starts[starts.length - 1] as number; start <= offset && !this.#isIndexed; ) {
      LINE_END.lastIndex = start;
      start = this.#hasReturns ? (LINE_END.test(text) ? LINE_END.lastIndex : 0) : text.indexOf("\n", start) + 1;
      if (start === 0) this.#isIndexed = true;
      else starts.push(start);
    }
    return starts;
  }

  #lineIndexAt(offset: number): number {
    const starts = this.#startsUpTo(offset);
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

function isLineEnd(unit: number): boolean {
  return unit === 0x0a || unit === 0x0d;
}

function decode(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const order = utf16Order(bytes);
  if (order) return { text: new TextDecoder(order, { ignoreBOM: true }).decode(bytes), encoding: "UTF-16" };
  if (isUtf8(bytes)) return { text: decodeUtf8(bytes), encoding: "UTF-8" };
  if (bytes.includes(0)) return { text: decodeUtf8(bytes), encoding: "binary data" };
  return { text: decodeMixed(Buffer.from(bytes)), encoding: "a legacy code page" };
}

/** A UTF-8 file often gets a few legacy bytes pasted in, so each run of non-ASCII bytes is judged by itself. */
function decodeMixed(bytes: Buffer): string {
  const legacy = new TextDecoder("windows-1252");
  return bytes.toString("latin1").replace(/[\x80-\xFF]+/g, (run) => {
    const own = Buffer.from(run, "latin1");
    // Streaming avoids a shortcut in Node 20 and 22 that reads Windows-1252 as Latin-1.
    return isUtf8(own) ? own.toString() : legacy.decode(own, { stream: true });
  });
}

/** By the mark, or by the zero bytes that ASCII text has in every other place. */
function utf16Order({ 0: first, 1: second, 2: third, 3: fourth }: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth)) return "utf-16be";
  return undefined;
}
