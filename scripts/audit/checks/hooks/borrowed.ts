import type { Artifact } from "../../../artifacts/artifact.ts";
import { borrowedPlaceOf } from "../../../artifacts/kinds/hooks.ts";
import type { HooksFacts } from "../../../providers/schema/hooks.ts";
import { code } from "../../../util/prose.ts";
import type { Hit, Target } from "../../check.ts";
import { keyAt } from "../settings/load-errors.ts";
import { hookPairs } from "./load-errors.ts";

export function* borrowedHooks(artifact: Artifact, { facts }: Target<HooksFacts>): Iterable<Hit> {
  const running = hookPairs(artifact, facts).filter(({ read }) => !read.fault);
  const here = borrowedPlaceOf(artifact, facts);
  const needed = running.some(({ read }) => read.known?.family.borrowed)
    ? facts.locations.find(({ borrowed }) => borrowed)
    : undefined;
  const location = here ?? needed;
  if (!location || running.length === 0) return;
  yield {
    rule: "hook-borrowed",
    severity: "note",
    at: keyAt(artifact, location.keys ?? []),
    message: here
      ? "The provider runs these hooks from where the file is now, so a copy in its own place would run them twice."
      : `The provider reads hooks in this layout only from ${code(location.path)}.`,
    suggestion: here ? "Keep only one of the two." : "Put them there, or convert them.",
    evidence: location.evidence,
  };
}
