import { homedir } from "node:os";
import { nearestWith, repositoryRoot } from "../../artifacts/ancestors.ts";
import { isWithin } from "../../util/disk.ts";

export const CONFIG_FILE = ".agents/portability.yaml";

/** The nearest folder with a configuration, within the repository. The home folder's is for `--user` alone. */
export function configRoot(start: string): string | undefined {
  const root = nearestWith(start, CONFIG_FILE);
  const repository = root && repositoryRoot(start);
  if (!root || (repository && !isWithin(repository, root))) return undefined;
  return root === homedir() && !isWithin(start, root) ? undefined : root;
}
