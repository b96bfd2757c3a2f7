import { isUtf8 } from "node:buffer";

export const MARK = "\uFEFF";

type WideEncoding = "utf-16le" | "utf-16be" | "utf-32le" | "utf-32be";

// UTF-32LE comes first, since its mark starts with that of UTF-16LE.
const WIDE_MARKS: [WideEncoding, number[]][] = [
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** Every host reads one file in turn, so the latest is enough to keep. */
let latest: { bytes: Uint8Array; text: string } | undefined;

/** As most hosts decode: a bad byte becomes U+FFFD, and a mark stays in the text. */
export function decodeUtf8(bytes: Uint8Array): string {
  if (latest?.bytes !== bytes)
    latest = { bytes, text: (Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes)).toString() };
  return latest.text;
}

/** In the encoding that the mark names, or else as UTF-8. The mark is dropped. */
export function decodeByMark(bytes: Uint8Array): string {
  const encoding = markedEncoding(bytes);
  return withoutMark(encoding ? decodeWide(bytes, encoding) : decodeUtf8(bytes));
}

/** As an editor would open the file: by its mark, or as UTF-16 if it starts with such a character. */
export function decodeByGuess(bytes: Uint8Array): string {
  const encoding = wideEncoding(bytes);
  return withoutMark(encoding ? decodeWide(bytes, encoding) : decodeUtf8(bytes));
}

export function isWide(bytes: Uint8Array): boolean {
  return wideEncoding(bytes) !== undefined;
}

export function isPlainUtf8(bytes: Uint8Array): boolean {
  return isUtf8(bytes) && !isWide(bytes);
}

export function withoutMark(text: string): string {
  return text.startsWith(MARK) ? text.slice(1) : text;
}

export function withLineFeeds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

function markedEncoding(bytes: Uint8Array): WideEncoding | undefined {
  if (bytes[0] !== 0 && (bytes[0] ?? 0) < 0xfe) return undefined;
  return WIDE_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];
}

function wideEncoding(bytes: Uint8Array): WideEncoding | undefined {
  const marked = markedEncoding(bytes);
  if (marked) return marked;
  if (bytes[0] && bytes[1] === 0) return "utf-16le";
  return bytes[0] === 0 && bytes[1] ? "utf-16be" : undefined;
}

function decodeWide(bytes: Uint8Array, encoding: WideEncoding): string {
  const width = encoding.startsWith("utf-16") ? 2 : 4;
  const units = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % width)));
  const bigEndian = encoding.endsWith("be");
  if (width === 2) return (bigEndian ? units.swap16() : units).toString("utf16le");
  let text = "";
  for (let at = 0; at < units.length; at += 4) {
    const point = bigEndian ? units.readUInt32BE(at) : units.readUInt32LE(at);
    text += point > 0x10ffff || (point >= 0xd800 && point <= 0xdfff) ? "\uFFFD" : String.fromCodePoint(point);
  }
  return text;
}
