import { type Dirent, readdirSync } from "node:fs";
import { normalize } from "node:path";
import { childOf, realPathOf, statOf } from "./disk.ts";
import { causeOf, InputError } from "./errors.ts";
import { LIMITS } from "./limits.ts";
import { compareText } from "./values.ts";

export interface Folder {
  path: string;
  /** Absolute, and through no link. */
  real: string;
  /** Everything in it, by name. */
  entries: Dirent[];
  /** Everything in it that is not a folder or a link to one. */
  files: Dirent[];
  /** The names of everything in it. */
  names: string[];
  parent: Folder | undefined;
  /** The subfolders that have been listed so far, so that nobody need list them again. */
  children: Map<string, Folder> | undefined;
}

export interface WalkOptions {
  /** Whether to follow the links to folders that are in `folder`. */
  followsLinksIn(folder: Folder): boolean;
  onUnreadable(path: string, cause: string): void;
}

export const NEVER_SEARCHED: ReadonlySet<string> = new Set(["node_modules", ".git"]);

type Pending = Pick<Folder, "path" | "real" | "parent"> & { name: string };

/** Each real folder once. Links come last, so that a folder reachable both ways keeps its own path. */
export function* walk(root: string, options: WalkOptions): Generator<Folder> {
  const visited = new Set<string>();
  const direct: Pending[] = [{ path: normalize(root), real: realPathOf(root) ?? root, parent: undefined, name: "" }];
  const linked: Pending[] = [];
  let entriesSeen = 0;
  for (let next = direct.pop(); next; next = direct.pop() ?? linked.shift()) {
    const { path, real, parent } = next;
    if (visited.has(real)) continue;
    visited.add(real);
    let entries: Dirent[];
    try {
      entries = readdirSync(path, { withFileTypes: true }).sort(byName);
    } catch (error) {
      options.onUnreadable(path, causeOf(error));
      continue;
    }
    entriesSeen += entries.length;
    if (entriesSeen > LIMITS.entriesSearched) {
      throw new InputError(`${root}: holds more than ${LIMITS.entriesSearched} files; name a smaller folder`);
    }

    const folder: Folder = { path, real, entries, files: [], names: [], parent, children: undefined };
    if (parent) {
      parent.children ??= new Map();
      parent.children.set(next.name, folder);
    }
    const links: Pending[] = [];
    for (const entry of entries) {
      const { name } = entry;
      folder.names.push(name);
      if (NEVER_SEARCHED.has(name)) continue;
      if (entry.isDirectory())
        direct.push({ path: childOf(path, name), real: childOf(real, name), parent: folder, name });
      else if (entry.isSymbolicLink() && statOf(childOf(path, name))?.isDirectory()) {
        const link = childOf(path, name);
        links.push({ path: link, real: realPathOf(link) ?? link, parent: folder, name });
      } else folder.files.push(entry);
    }
    if (links.length > 0 && options.followsLinksIn(folder)) linked.push(...links);
    yield folder;
  }
}

function byName(a: Dirent, b: Dirent): number {
  return compareText(a.name, b.name);
}
