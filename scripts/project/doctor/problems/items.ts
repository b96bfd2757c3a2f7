import type { Provider } from "../../../providers/schema/provider.ts";
import { code, listOf } from "../../../util/prose.ts";
import type { DiagnosedItem, ItemStatus, Problem } from "../diagnosis.ts";
import type { DiscoveredFile } from "../discover.ts";
import type { InventoryItem } from "../inventory.ts";
import { mayLoad } from "../status.ts";

/** What is wrong with one item for one provider. */
export function* itemProblems(
  inventoryItem: InventoryItem,
  item: DiagnosedItem,
  provider: Provider,
  discovered: readonly DiscoveredFile[],
): Iterable<Problem> {
  const { status, sightings, reason = "", mend = "" } = item.providers[provider.id] as ItemStatus;
  const { kind, name, folder, copies } = item;
  const about = { providers: [provider.id], item: { kind, name, folder } };
  const fatal = sightings.filter(({ state }) => state === "stops-host").map(({ path }) => path);
  if (status === "broken") {
    const severity = inventoryItem.isExample ? "note" : "error";
    yield { type: "broken", severity, ...about, paths: fatal, message: `The tool does not start. ${reason}`, mend };
  }
  if (status === "missing") {
    const paths = copies.map(({ path }) => path);
    yield {
      type: "missing",
      severity: severityOfMiss(inventoryItem, provider, discovered),
      ...about,
      paths,
      message: reason,
      mend,
    };
  }

  const duplicates = discovered.find((one) => one.duplicates && mayLoad(one))?.duplicates ?? [];
  const loading = duplicates.filter(mayLoad);
  const isListedTwice = loading.filter(({ state }) => state === "loaded").length > 1;
  const differ = new Set(duplicates.map(({ copy }) => copy.hash)).size > 1;
  // Rules of one name in two folders add up, which is wrong only if they are copies.
  const addsUp =
    kind === "rule" &&
    new Set(loading.map(({ candidate }) => candidate.search.base)).size === loading.length &&
    isListedTwice &&
    differ;
  if (addsUp || (!isListedTwice && !differ)) return;
  const own = sightings.filter(({ state }) => mayLoad({ state }) || state === "shadowed" || state === "redundant");
  const winners = own.filter(mayLoad).map(({ path }) => code(path, 200));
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
  { kind, importance, isExample }: InventoryItem,
  { kinds }: Provider,
  discovered: readonly DiscoveredFile[],
): Problem["severity"] {
  // What a file that cannot be parsed holds is not known, so only those who try to read it are known to miss it.
  const isUnparsed = discovered.some(({ state, copy }) => state === "refused" && copy.artifact.data?.fault);
  if (isUnparsed && !isExample) return "error";
  if (importance === "incidental") return "note";
  const isSure = kinds[kind]?.locations.some(({ evidence }) => evidence !== "reported");
  return importance === "required" && isSure ? "error" : "warning";
}
