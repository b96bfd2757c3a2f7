import { randomBytes } from "node:crypto";
import { chmodSync, lstatSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { causeOf, InputError } from "../errors.ts";

/** A reader, or a crash, meets the old content or the new, never a part. A file keeps its mode unless given one. */
export function writeAtomically(path: string, content: string | Uint8Array, mode?: number): void {
  const draft = join(dirname(path), `.${basename(path)}.${randomBytes(4).toString("hex")}.tmp`);
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, content, { flag: "wx" });
    const wanted = mode ?? statSync(path, { throwIfNoEntry: false })?.mode;
    if (wanted !== undefined) chmodSync(draft, wanted);
    renameSync(draft, path);
  } catch (error) {
    try {
      rmSync(draft, { force: true });
    } catch {
      // The folder itself is the trouble, so no draft was made.
    }
    throw new InputError(`${path}: cannot write: ${causeOf(error)}`);
  }
}

/** The text that a write would replace: undefined if nothing is there, null if that is not a regular file. */
export function existingText(path: string): string | null | undefined {
  try {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    return stats && (stats.isFile() ? readFileSync(path, "utf8") : null);
  } catch (error) {
    throw new InputError(`${path}: cannot read: ${causeOf(error)}`);
  }
}
