import type { Registry } from "./registry.ts";
import type { TakenNames } from "./schema/names.ts";
import type { Provider } from "./schema/provider.ts";
import type { Kind } from "./vocabulary.ts";

/** Every name that some provider has for something of its own. */
export function allTakenNames({ providers }: Registry): ReadonlySet<string> {
  return new Set(providers.flatMap(({ takenNames }) => takenNames.flatMap(({ names }) => names)));
}

/** What becomes of a file of this name; undefined where the name is not known to be taken. */
export function takenAs({ takenNames }: Provider, kind: Kind, name: string): TakenNames | undefined {
  return takenNames.find(({ kinds, names }) => kinds.some((one) => one === kind) && names.includes(name));
}

/** What a converted file gets after a name that its target has taken. */
export const FREE_SUFFIX = "-custom";

/** The name that a converted file had in its source. */
export function withoutFreeSuffix(registry: Registry, name: string): string {
  const original = name.slice(0, -FREE_SUFFIX.length);
  const isRenamed =
    name.endsWith(FREE_SUFFIX) && [...registry.table(allTakenNames)].some((one) => one.toLowerCase() === original);
  return isRenamed ? original : name;
}
