import { isDeepStrictEqual } from "node:util";
import { changesAnything, commit, type Transaction } from "./commit.ts";
import { readRecords } from "./lock.ts";
import { isMutexHeld, withMutex } from "./mutex.ts";
import type { SyncRoot } from "./project.ts";

export type Committed<Plan> = Plan & { backups: Map<string, string> };

/** Plans, and unless it is a dry run commits the plan. With nothing to do it writes nothing, not even a mutex file. */
export async function planAndCommit<Plan extends Transaction>(
  where: SyncRoot,
  plan: () => Plan,
  isDryRun = false,
): Promise<Committed<Plan>> {
  const trial = isDryRun || !isMutexHeld(where) ? plan() : undefined;
  if (trial && (isDryRun || !(changesAnything(trial) || isMutexHeld(where)))) return { ...trial, backups: new Map() };
  return withMutex(where, (hasWaited) => {
    // Another run may have been at work in the meantime.
    const final = trial && !hasWaited && isDeepStrictEqual(readRecords(where), trial.before) ? trial : plan();
    return { ...final, backups: commit(where, final) };
  });
}
