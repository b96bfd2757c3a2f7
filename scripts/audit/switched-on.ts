import type { Artifact } from "../artifacts/artifact.ts";
import { turnsOn } from "../artifacts/features.ts";
import { dialectFacts } from "../artifacts/kinds/reader.ts";
import { PROVIDERS } from "../providers/bundled.ts";
import { type Switch, switchesOf } from "../providers/switches.ts";
import { oncePer, valueAt } from "../util/values.ts";

export const SKILL_SWITCHES: readonly Switch[] = PROVIDERS.flatMap(({ kinds }) =>
  kinds.skill ? switchesOf(kinds.skill) : [],
);

/** The value under a switch's key: in its sidecar, or in `fields`, which are the author's unless a host's are given. */
export function settingOf(
  { file, key }: Switch,
  { sidecars, frontmatter }: Artifact,
  fields: unknown = frontmatter.values,
): unknown {
  return valueAt(file ? sidecars.get(file)?.value : fields, key);
}

/** What the author turned on. A skill may speak to every provider at once; any other file speaks its dialect. */
export const switchedOn = oncePer((artifact: Artifact): Switch[] => {
  const known = artifact.kind === "skill" ? SKILL_SWITCHES : dialectFacts(artifact).flatMap(switchesOf);
  return known.filter((one) => turnsOn(one, settingOf(one, artifact)));
});
