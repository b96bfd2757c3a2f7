import { join } from "node:path";
import { entriesOf, linkTargetOf, realPathOf, statOf } from "../../util/disk.ts";
import { LIMITS } from "../../util/limits.ts";

/** A folder in one of a provider's locations, as it looks with every link followed. */
export interface Branch {
  path: string;
  real: string;
  /** The way to it from the location; empty for the location itself. */
  names: string[];
  parent: Branch | undefined;
  isLink: boolean;
  files: string[];
  /** Links that lead nowhere. */
  dangling: string[];
}

/** Shallow folders come first, so that a huge tree or a maze of links costs only its depths. */
export function scan(folder: string): Branch[] {
  const real = statOf(folder)?.isDirectory() && realPathOf(folder);
  if (!real) return [];
  const isLink = linkTargetOf(folder) !== undefined;
  const branches: Branch[] = [{ path: folder, real, names: [], parent: undefined, isLink, files: [], dangling: [] }];
  for (const branch of branches) {
    for (const entry of entriesOf(branch.path) ?? []) {
      const path = join(branch.path, entry.name);
      const isLink = entry.isSymbolicLink();
      const target = isLink ? statOf(path) : entry;
      if (!target) branch.dangling.push(entry.name);
      else if (!target.isDirectory()) branch.files.push(entry.name);
      else if (entry.name !== ".git" && branches.length < LIMITS.filesInSkill) {
        const real = isLink ? (realPathOf(path) ?? path) : join(branch.real, entry.name);
        if (isLink && lineOf(branch).some((above) => above.real === real)) continue;
        const names = [...branch.names, entry.name];
        branches.push({ path, real, names, parent: branch, isLink, files: [], dangling: [] });
      }
    }
  }
  return branches;
}

/** From the location down to the branch itself. */
export function lineOf(branch: Branch): Branch[] {
  return [...(branch.parent ? lineOf(branch.parent) : []), branch];
}
