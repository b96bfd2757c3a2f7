import { relative, resolve } from "node:path";
import { repositoryRoot } from "../../artifacts/ancestors.ts";
import { isWithin, realPathOf, withForwardSlashes } from "../../util/disk.ts";
import { cached } from "../../util/memoize.ts";

/** Spells paths as a code host knows them: from the repository's root, and through no link. Others stay as they are. */
export function repositoryPaths(): (path: string) => string {
  const here = realPathOf(".") ?? resolve();
  const root = repositoryRoot(here) ?? here;
  const known = new Map<string, string>();
  return (path) =>
    cached(known, path, () => {
      const real = realPathOf(path);
      return real && isWithin(root, real) ? withForwardSlashes(relative(root, real)) : path;
    });
}
