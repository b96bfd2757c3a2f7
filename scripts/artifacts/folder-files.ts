import { lstatSync, readFileSync, readlinkSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import { entriesOf, isWithin, realPathOf, withForwardSlashes } from "../util/disk.ts";
import { causeOf, InputError } from "../util/errors.ts";
import { LIMITS } from "../util/limits.ts";
import { compareText } from "../util/values.ts";

/** `path` is within the folder. What cannot be carried along says why. */
export type FolderFile = { path: string } & ({ bytes: Buffer; mode: number } | { link: string } | { skipped: string });

/**
 * Everything in a folder, to copy it. A link is kept only if it stays inside; no link is followed.
 * `shown` spells a path for an error. `takes` is given paths within the folder, and a folder's has a final slash.
 */
export function readFolderFiles(
  folder: string,
  shown = (path: string): string => path,
  takes?: (path: string) => boolean,
): FolderFile[] {
  const root = realPathOf(folder) ?? folder;
  const files: FolderFile[] = [];
  let size = 0;
  for (const pending = [root]; pending.length > 0; ) {
    const parent = pending.pop() as string;
    const entries = entriesOf(parent);
    if (!entries) throw new InputError(`${shown(parent)}: cannot be read`);
    for (const entry of entries.filter(({ name }) => name !== ".git")) {
      const absolute = join(parent, entry.name);
      const path = withForwardSlashes(relative(root, absolute));
      if (takes && !takes(entry.isDirectory() ? `${path}/` : path)) continue;
      if (entry.isDirectory()) pending.push(absolute);
      else {
        size += lstatSync(absolute).size;
        if (size > LIMITS.folderBytes || files.length >= LIMITS.filesInSkill) {
          throw new InputError(
            `${shown(folder)}: holds more than ${LIMITS.filesInSkill} files or ${LIMITS.folderBytes / 1024 / 1024} MB`,
          );
        }
        files.push({ path, ...contentOf(absolute, root, shown(absolute)) });
      }
    }
  }
  return files.sort((a, b) => compareText(a.path, b.path));
}

function contentOf(
  absolute: string,
  root: string,
  shownPath: string,
): { bytes: Buffer; mode: number } | { link: string } | { skipped: string } {
  const stats = lstatSync(absolute);
  if (stats.isSymbolicLink()) {
    const link = readlinkSync(absolute);
    const real = realPathOf(absolute);
    if (!real || !isWithin(root, real)) return { skipped: `it is a link to ${link}, outside the folder` };
    const staysInside = !isAbsolute(link) && isWithin(root, resolve(dirname(absolute), link));
    return { link: withForwardSlashes(staysInside ? link : relative(dirname(absolute), real)) };
  }
  if (!stats.isFile()) return { skipped: "it is not a regular file" };
  try {
    return { bytes: readFileSync(absolute), mode: stats.mode & 0o777 };
  } catch (error) {
    throw new InputError(`${shownPath}: cannot be read: ${causeOf(error)}`);
  }
}
