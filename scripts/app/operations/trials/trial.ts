import { dirname, resolve } from "node:path";
import { isWithin } from "../../../util/disk.ts";
import { InputError } from "../../../util/errors.ts";
import { groupBy } from "../../../util/values.ts";

export const quiet = (): void => undefined;

/** A trial that refuses its input takes nothing from the audit; the command says why when it is run. */
export async function unlessRefused<Value>(trial: Promise<Value>): Promise<Value | undefined> {
  try {
    return await trial;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Up to `most` paths stand for themselves. More are given by their folder, but never by one wider than was audited. */
export function argumentsFor(paths: readonly string[], audited: readonly string[], most: number): string[] {
  const distinct = [...new Set(paths)];
  if (distinct.length <= most) return distinct;
  const holds = (folder: string, path: string): boolean => isWithin(resolve(folder), resolve(path));
  const narrowestFirst = (audited.length > 0 ? audited : ["."]).toSorted(
    (a, b) => resolve(b).length - resolve(a).length,
  );
  const groups = groupBy(distinct, (path) => narrowestFirst.find((input) => holds(input, path)) ?? path);
  return Array.from(groups.values(), (some) => {
    let [folder] = some;
    while (!some.every((path) => holds(folder, path)) && folder !== dirname(folder)) folder = dirname(folder);
    return folder;
  });
}
