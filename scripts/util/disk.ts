import { type Dirent, readdirSync, readFileSync, readlinkSync, realpathSync, type Stats, statSync } from "node:fs";
import { isAbsolute, relative, sep } from "node:path";
import { causeOf } from "./errors.ts";
import { LIMITS } from "./limits.ts";

export type Read = { bytes: Buffer } | { failure: string };

/** Reads only regular files of a sane size, since a pipe or a device would never end. */
export function readRegularFile(path: string): Read {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) return { failure: "it is not a regular file" };
    if (stats.size > LIMITS.fileBytes) return { failure: tooLarge() };
    return { bytes: readFileSync(path) };
  } catch (error) {
    return { failure: causeOf(error) };
  }
}

export function tooLarge(): string {
  return `it is larger than ${LIMITS.fileBytes / 1024 / 1024} MB`;
}

function orUndefined<Result>(call: () => Result): Result | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}

export const statOf = (path: string): Stats | undefined => orUndefined(() => statSync(path, { throwIfNoEntry: false }));
export const realPathOf = (path: string): string | undefined => orUndefined(() => realpathSync.native(path));
/** Undefined if it is no link. */
export const linkTargetOf = (path: string): string | undefined => orUndefined(() => readlinkSync(path));
export const entriesOf = (folder: string): Dirent[] | undefined =>
  orUndefined(() => readdirSync(folder, { withFileTypes: true }));

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

export function withForwardSlashes(path: string): string {
  return sep === "/" ? path : path.replaceAll(sep, "/");
}
