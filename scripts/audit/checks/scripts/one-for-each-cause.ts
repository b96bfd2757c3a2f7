import { code } from "../../../util/prose.ts";
import { groupBy } from "../../../util/values.ts";

/** For a check that goes by no fact about a provider, and so is run once for all. */
export const NO_FACTS = (): object => ({});

/** The first of each cause, with the number of other files that have it too. */
export function oneForEachCause<Fault extends { cause: string; path: string }>(
  faults: readonly Fault[],
): (Fault & { others: number })[] {
  return [...groupBy(faults, ({ cause }) => cause).values()].map((alike) => ({
    ...alike[0],
    others: new Set(alike.map(({ path }) => path)).size - 1,
  }));
}

export function andOthers(path: string, others: number): string {
  return others === 0 ? code(path) : `${code(path)} (like ${others} more)`;
}
