import { isDeepStrictEqual } from "node:util";
import { changesAnything, commit, type Transaction } from "./commit.ts";
import { readRecords } from "./lock.ts";
import { exclusively, isClaimed } from "./mutex.ts";
import type { Root } from "./project.ts";

export type Done<Plan> = Plan & { backups: Map<string, string> };

/** Plans, and unless it is a dry run carries the plan out. A run that has nothing to do writes nothing, not even a claim. */
export async function carryOut<Plan extends Transaction>(
  where: Root,
  plan: () => Plan,
  isDryRun = false,
): Promise<Done<Plan>> {
  const trial = isDryRun || !isClaimed(where) ? plan() : undefined;
  if (trial && (isDryRun || !(changesAnything(trial) || isClaimed(where)))) return { ...trial, backups: new Map() };
  return exclusively(where, (hasWaited) => {
    // Another run may have been at work in the meantime.
    const final = trial && !hasWaited && isDeepStrictEqual(readRecords(where), trial.before) ? trial : plan();
    return { ...final, backups: commit(where, final) };
  });
}
