import { checkPlace } from "../../../project/sync/git/install.ts";
import { readRecords } from "../../../project/sync/lock.ts";
import { findRoot, openProject } from "../../../project/sync/project.ts";
import type { Registry } from "../../../providers/registry.ts";
import { install, namedIn } from "../installing.ts";
import type { ExitCode } from "../output.ts";
import type { SyncFlags } from "./sync.ts";

export async function run(registry: Registry, names: string[], flags: SyncFlags): Promise<ExitCode> {
  const project = openProject(findRoot(registry, flags.user));
  const items = namedIn(readRecords(project).lock.installed, names);
  items.forEach(checkPlace);
  return install(
    project,
    items.map(({ path }) => ({ path })),
    flags,
  );
}
