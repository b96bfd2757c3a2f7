import { checkPlace } from "../../../project/sync/git/install.ts";
import { readRecords } from "../../../project/sync/lock.ts";
import { findRoot, openProject } from "../../../project/sync/project.ts";
import { install, namedIn } from "../installing.ts";
import type { ExitCode } from "../output.ts";
import type { SyncFlags } from "./sync.ts";

export async function run(names: string[], flags: SyncFlags): Promise<ExitCode> {
  const project = openProject(findRoot(flags.user));
  const items = namedIn(readRecords(project).lock.installed, names);
  items.forEach(checkPlace);
  return install(
    project,
    items.map(({ path }) => ({ path })),
    flags,
  );
}
