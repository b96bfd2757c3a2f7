import { type Dirent, readdirSync } from "node:fs";
import { join } from "node:path";
import { realPathOf, statOf } from "./disk.ts";
import { causeOf, InputError } from "./errors.ts";
import { LIMITS } from "./limits.ts";
import { compareText } from "./values.ts";

export interface Folder {
  path: string;
  /** Everything in it that is not a folder or a link to one. */
  files: Dirent[];
  /** The names of everything in it. */
  names: string[];
  parent: Folder | undefined;
}

export interface WalkOptions {
  /** Whether to follow the links to folders that are in `folder`. */
  followsLinksIn(folder: Folder): boolean;
  onUnreadable(path: string, cause: string): void;
}

export const NEVER_SEARCHED: ReadonlySet<string> = new Set(["node_modules", ".git"]);

/** Each real folder once. Links come last, so that a folder reachable both ways keeps its own path. */
export function* walk(root: string, options: WalkOptions): Generator<Folder> {
  const visited = new Set<string>();
  const direct = [{ path: root, real: realPathOf(root) ?? root, parent: undefined as Folder | undefined }];
  const linked: typeof direct = [];
  let entriesSeen = 0;
  for (let next = direct.pop(); next; next = direct.pop() ?? linked.shift()) {
    if (visited.has(next.real)) continue;
    visited.add(next.real);
    let entries: Dirent[];
    try {
      entries = readdirSync(next.path, { withFileTypes: true }).sort((a, b) => compareText(a.name, b.name));
    } catch (error) {
      options.onUnreadable(next.path, causeOf(error));
      continue;
    }
    entriesSeen += entries.length;
    if (entriesSeen > LIMITS.entriesSearched) {
      throw new InputError(`${root}: holds more than ${LIMITS.entriesSearched} files; name a smaller folder`);
    }

    const folder: Folder = { path: next.path, files: [], names: entries.map(({ name }) => name), parent: next.parent };
    const links: string[] = [];
    for (const entry of entries) {
      if (NEVER_SEARCHED.has(entry.name)) continue;
      if (entry.isDirectory())
        direct.push({ path: join(next.path, entry.name), real: join(next.real, entry.name), parent: folder });
      else if (entry.isSymbolicLink() && statOf(join(next.path, entry.name))?.isDirectory())
        links.push(join(next.path, entry.name));
      else folder.files.push(entry);
    }
    if (links.length > 0 && options.followsLinksIn(folder)) {
      linked.push(...links.map((path) => ({ path, real: realPathOf(path) ?? path, parent: folder })));
    }
    yield folder;
  }
}
