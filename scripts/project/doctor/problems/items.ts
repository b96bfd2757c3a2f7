import type { Provider } from "../../../providers/schema/provider.ts";
import { code, listOf } from "../../../util/prose.ts";
import type { Item, Pickup, Problem } from "../diagnosis.ts";
import type { Seen } from "../discover.ts";
import type { Holding } from "../inventory.ts";
import { isTaken } from "../status.ts";

/** What is wrong with one item for one provider. */
export function* itemProblems(
  holding: Holding,
  item: Item,
  provider: Provider,
  seen: readonly Seen[],
): Iterable<Problem> {
  const { status, sightings, reason = "", mend = "" } = item.providers[provider.id] as Pickup;
  const { kind, name, folder, copies } = item;
  const about = { providers: [provider.id], item: { kind, name, folder } };
  const fatal = sightings.filter(({ state }) => state === "stops-host").map(({ path }) => path);
  if (status === "broken") {
    const severity = holding.isSpecimen ? "note" : "error";
    yield { type: "broken", severity, ...about, paths: fatal, message: `The tool does not start. ${reason}`, mend };
  }
  if (status === "missing") {
    const paths = copies.map(({ path }) => path);
    yield {
      type: "missing",
      severity: severityOfMiss(holding, provider, seen),
      ...about,
      paths,
      message: reason,
      mend,
    };
  }

  const rivals = seen.find((one) => one.rivals && isTaken(one))?.rivals ?? [];
  const taken = rivals.filter(isTaken);
  const isListedTwice = taken.filter(({ state }) => state === "loaded").length > 1;
  const differ = new Set(rivals.map(({ part }) => part.hash)).size > 1;
  // Rules of one name in two folders add up, which is wrong only if they are copies.
  const addsUp =
    kind === "rule" &&
    new Set(taken.map(({ candidate }) => candidate.spot.base)).size === taken.length &&
    isListedTwice &&
    differ;
  if (addsUp || (!isListedTwice && !differ)) return;
  const own = sightings.filter(({ state }) => isTaken({ state }) || state === "shadowed" || state === "redundant");
  const winners = own.filter(isTaken).map(({ path }) => code(path, 200));
  yield {
    type: "duplicate",
    severity: "warning",
    ...about,
    paths: own.map(({ path }) => path),
    message: isListedTwice
      ? `It loads ${winners.length} times, from ${listOf(winners)}.`
      : winners.length === 1
        ? `The copies differ, and ${winners[0]} wins.`
        : "The copies differ, and which wins is not known.",
    mend:
      kind === "skill" && !isListedTwice
        ? "Keep one copy and link the others to it, or rename one."
        : "Remove or rename all but one.",
  };
}

/** A merely reported fact is never an error. */
function severityOfMiss(
  { kind, standing, isSpecimen }: Holding,
  { kinds }: Provider,
  seen: readonly Seen[],
): Problem["severity"] {
  // What a file that cannot be parsed holds is not known, so only those who try to read it are known to miss it.
  const isUnparsed = seen.some(({ state, part }) => state === "refused" && part.artifact.data?.fault);
  if (isUnparsed && !isSpecimen) return "error";
  if (standing === "incidental") return "note";
  const isSure = kinds[kind]?.locations.some(({ evidence }) => evidence !== "reported");
  return standing === "required" && isSure ? "error" : "warning";
}
