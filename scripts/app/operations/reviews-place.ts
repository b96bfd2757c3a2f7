import { basename, join, relative, resolve } from "node:path";
import { repositoryRoot } from "../../artifacts/ancestors.ts";
import type { Artifact } from "../../artifacts/artifact.ts";
import { withForwardSlashes } from "../../util/disk.ts";

export const REVIEWS_FILE = "COMPAT.reviews.json";

/**
 * The file that keeps an artifact's reviews, and what the artifact is called in it. It lies where that artifact's own
 * COMPAT.md would. Pasted text has none.
 */
export function reviewsPlaceOf({ kind, folder, path }: Artifact): { path: string; file: string } | undefined {
  if (folder === undefined) return undefined;
  const home = kind === "skill" ? folder : (repositoryRoot(folder) ?? resolve());
  const file = withForwardSlashes(relative(home, join(folder, basename(path)))).normalize();
  return { path: join(home, REVIEWS_FILE), file };
}
