import { changesAnything, commit, type Transaction } from "./commit.ts";
import { exclusively, isClaimed } from "./exclusive.ts";
import type { Root } from "./project.ts";

export type Done<Plan> = Plan & { backups: Map<string, string> };

/**
 * Plans, and unless it is a dry run carries the plan out. A run that has nothing to do writes nothing, not even a claim.
 * Any other plans again once it is alone, since another run may have been at work in the meantime.
 */
export async function carryOut<Plan extends Transaction>(
  where: Root,
  plan: () => Plan,
  isDryRun = false,
): Promise<Done<Plan>> {
  if (isDryRun || !isClaimed(where)) {
    const trial = plan();
    if (isDryRun || !(changesAnything(trial) || isClaimed(where))) return { ...trial, backups: new Map() };
  }
  return exclusively(where, () => {
    const final = plan();
    return { ...final, backups: commit(where, final) };
  });
}
