import type { KeyPath } from "../../artifacts/data-file.ts";
import { isMap, valueAt } from "../../util/values.ts";

/** The file is in a state in which a part of it cannot be changed safely. */
export class CannotMerge extends Error {}

/** Changes one value of a data file, and leaves every other byte that it can. A number in `keys` is a list index. */
export interface Editor {
  set(text: string, keys: KeyPath, value: unknown): string;
  remove(text: string, keys: KeyPath): string;
}

export function nested(keys: KeyPath, value: unknown): unknown {
  return keys.reduceRight((inner, key) => (typeof key === "number" ? [inner] : { [key]: inner }), value);
}

/** A copy of `holder` with `value` at `keys`; undefined takes it out. */
export function withChange(holder: unknown, [key, ...rest]: KeyPath, value: unknown): unknown {
  if (key === undefined) return value;
  const inner = withChange(valueAt(holder, [key]), rest, value);
  if (typeof key === "number" && Array.isArray(holder))
    return holder.toSpliced(key, 1, ...(inner === undefined ? [] : [inner]));
  if (holder !== undefined && holder !== null && !isMap(holder))
    throw new CannotMerge(`what holds ${key} is not a map`);
  return { ...holder, [key]: inner };
}

export function spliced(text: string, start: number, end: number, insert: string): string {
  return text.slice(0, start) + insert + text.slice(end);
}

export function lineEndOf(text: string): string {
  return /\r\n|\r|\n/.exec(text)?.[0] ?? "\n";
}

/** `text`, a blank line and `block`, in the text's own line ends. */
export function withBlock(text: string, block: string): string {
  const gap = text === "" ? "" : /[\r\n]$/.test(text) ? "\n" : "\n\n";
  return text + `${gap}${block}\n`.replace(/\r?\n/g, lineEndOf(text));
}

/** Takes out the whole lines from `start` to `end`, with the blank line that `withBlock` put before them. */
export function withoutBlock(text: string, start: number, end: number): string {
  const before = text.slice(0, start).replace(/(?<=\n)\r?\n$/, "");
  return before + text.slice(end).replace(/^[ \t]*\r?\n/, "");
}
