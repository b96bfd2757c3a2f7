import { causeOf } from "../../util/errors.ts";
import { differences, type Observations } from "./observations.ts";
import type { SuiteName } from "./suites/index.ts";

type Suites = Observations["suites"];

/**
 * What the suites saw, and a text for each one that gave no result. With `twice`, a suite gives a result only if two
 * runs agree on every case, so that a race is not recorded as a fact.
 */
export async function runSuites(
  names: readonly SuiteName[],
  run: (suite: SuiteName) => Promise<unknown>,
  { twice }: { twice: boolean },
): Promise<{ suites: Suites; failures: string[] }> {
  const suites: Suites = {};
  const failures: string[] = [];
  for (const name of names) {
    try {
      const first: Suites = { [name]: await run(name) };
      const unsteady = twice ? differences(first, { [name]: await run(name) }, ["first", "second"]) : [];
      if (unsteady.length === 0) Object.assign(suites, first);
      else failures.push([`${name} is not recorded, since two runs differ:`, ...unsteady].join("\n"));
    } catch (error) {
      failures.push(`${name} could not be run: ${causeOf(error)}`);
    }
  }
  return { suites, failures };
}
