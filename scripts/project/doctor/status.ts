import { KIND_NOUNS } from "../../providers/kinds.ts";
import type { Kind } from "../../providers/vocabulary.ts";
import { memoize } from "../../util/memoize.ts";
import { oneLine } from "../../util/prose.ts";
import { compareText, groupBy } from "../../util/values.ts";
import type { Pickup, Sighting, SightingState } from "./diagnosis.ts";
import type { Eyes, Look, Seen } from "./discover.ts";
import { type Holding, keyOf } from "./inventory.ts";
import type { Project } from "./project.ts";
import { moveFor } from "./suggest-move.ts";

/** The kinds that are converted into each other where a provider lacks one. */
const COUNTERPARTS: Partial<Record<Kind, Kind[]>> = {
  skill: ["command", "subagent", "rule"],
  command: ["skill"],
  subagent: ["skill"],
  rule: ["skill"],
};

const byKey = memoize(({ seen }: Look) => groupBy(seen, ({ part, candidate }) => keyOf(part, candidate)));

export function isTaken({ state }: { state: SightingState }): boolean {
  return state === "loaded" || state === "contested";
}

export function seenOf({ kind, key, start }: Holding, eyes: Eyes, as: Kind = kind): Seen[] {
  return byKey(eyes.look(as, start)).get(key) ?? [];
}

export function pickupOf(holding: Holding, eyes: Eyes, project: Project): Pickup {
  const { kind } = holding;
  const { provider } = eyes;
  const facts = provider.kinds[kind];
  const seen = seenOf(holding, eyes);
  const sightings = seen.map((one) => sightingOf(one, project)).sort((a, b) => compareText(a.path, b.path));
  const inState = (state: SightingState): Seen | undefined => seen.find((one) => one.state === state);
  const because = (status: Pickup["status"], { reason, mend }: Pick<Seen, "reason" | "mend">): Pickup => ({
    status,
    sightings,
    ...(reason && { reason }),
    ...(mend && { mend }),
  });

  const fatal = inState("stops-host");
  if (fatal) return because("broken", fatal);
  if (seen.some(isTaken)) return { status: whenTaken(holding, seen, project), sightings };
  for (const as of COUNTERPARTS[kind] ?? []) {
    const others = seenOf(holding, eyes, as).filter((one) => isTaken(one) && isConverted(holding, one));
    if (others.length > 0) return { status: whenTaken(holding, others, project), sightings, as };
  }
  if (!facts) return because("unknown", { reason: `Nothing is known of its ${KIND_NOUNS[kind]}s.` });
  if (!facts.support.value)
    return because("unsupported", { reason: `It has no ${KIND_NOUNS[kind]}s.`, mend: facts.support.instead });
  const [off, doubt] = [inState("off"), inState("unconfirmed")];
  if (off) return because("off", off);
  if (doubt) return because("unknown", doubt);

  const move = moveFor(holding, provider, project);
  const nearest = inState("refused") ?? inState("shadowed") ?? seen[0];
  if (nearest?.state === "shadowed") return because("missing", { ...nearest, mend: "Rename one of the two." });
  if (nearest) return because("missing", { reason: nearest.reason, mend: nearest.mend ?? move });
  if (move) return because("missing", { reason: "No copy is where the tool looks.", mend: move });
  const personal = facts.locations.find(({ scope }) => scope === "user");
  return personal
    ? because("unsupported", {
        reason: "It reads these from no file in a project.",
        mend: `Add it to \`${personal.path}\`.`,
      })
    : because("unknown", { reason: `Where it keeps ${KIND_NOUNS[kind]}s is not known.` });
}

function whenTaken({ start }: Holding, seen: readonly Seen[], { workingFolder }: Project): Pickup["status"] {
  if (start === workingFolder) return "loaded";
  return seen.some((one) => isTaken(one) && one.candidate.spot.location.nested) ? "on-demand" : "elsewhere";
}

/** Skills and commands share one list of names. Other namesakes may be unrelated, unless they read alike. */
function isConverted({ kind, parts }: Holding, { part: { artifact } }: Seen): boolean {
  if (kind === "command" || artifact.kind === "command") return true;
  const theirs = oneLine(artifact.description ?? "");
  return parts.some(({ artifact: { description } }) => {
    const ours = oneLine(description ?? "");
    return ours !== "" && theirs !== "" && (ours.includes(theirs) || theirs.includes(ours));
  });
}

function sightingOf(seen: Seen, project: Project): Sighting {
  const { part, candidate, name, state, reason, activation, evidence } = seen;
  return {
    path: project.shown(part.path),
    via: candidate.spot.location.path,
    scope: project.shown(candidate.spot.base),
    name,
    state,
    ...(reason && { reason }),
    ...(activation && isTaken(seen) && { activation }),
    ...(candidate.spot.location.note && { note: candidate.spot.location.note }),
    evidence,
  };
}
