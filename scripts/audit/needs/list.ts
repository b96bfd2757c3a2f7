import type { Artifact } from "../../artifacts/artifact.ts";
import { STATED_NEEDS } from "../../artifacts/needs/need.ts";
import { statedNeedsOf } from "../../artifacts/needs/stated-needs.ts";
import { detached } from "../excerpts.ts";
import type { ListedNeed } from "../result.ts";

export function listNeeds(artifact: Artifact): ListedNeed[] {
  const all = statedNeedsOf(artifact);
  if (all.length === 0) return [];
  return STATED_NEEDS.flatMap((name) => {
    const places = all.filter((need) => need.name === name);
    const required = places.filter(({ isRequired }) => isRequired);
    const shown = required.length > 0 ? required : places;
    if (!shown[0]) return [];
    const { file, line } = shown[0].at;
    const items = [...new Set(shown.flatMap(({ item }) => item ?? []))].map((item) => detached(item));
    return { name, items, file, line, isCertain: required.length > 0 };
  });
}
