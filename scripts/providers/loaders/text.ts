import type { LengthUnit } from "../vocabulary.ts";

const WHITE_SPACE = /\p{White_Space}/u;

/** Trims by Unicode's white space, which has U+0085 and lacks U+FEFF, unlike JavaScript's. */
export function trimUnicode(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && WHITE_SPACE.test(text.charAt(start))) start++;
  while (start < end && WHITE_SPACE.test(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

export function lengthIn(unit: LengthUnit, text: string): number {
  if (unit === "bytes") return Buffer.byteLength(text);
  return unit === "utf16-units" ? text.length : text.length - (text.match(/[\u{10000}-\u{10FFFF}]/gu)?.length ?? 0);
}

/** Whether the text starts and ends with the same quote mark, whatever is between them. */
export function isWrappedInQuotes(text: string): boolean {
  return text.length > 1 && /^["']/.test(text) && text.at(-1) === text[0];
}

/** No UTF-16 unit takes more than three bytes, so most texts need no counting. */
export function isLongerThan(max: number, unit: LengthUnit, text: string): boolean {
  return text.length * (unit === "bytes" ? 3 : 1) > max && lengthIn(unit, text) > max;
}
