import type { KindFacts } from "../../providers/schema/kind.ts";
import type { Provider } from "../../providers/schema/provider.ts";
import type { Kind } from "../../providers/vocabulary.ts";
import { code, listOf } from "../../util/prose.ts";
import { compareText, groupBy } from "../../util/values.ts";
import type { Seen } from "./discover.ts";
import type { Project } from "./project.ts";

type Duplicates = KindFacts["duplicates"];

/** Of the copies that would load, marks those that another keeps out, or may. */
export function settleRivals(seen: readonly Seen[], kind: Kind, { kinds }: Provider, project: Project): void {
  // All of a folder's instruction files and hooks add up.
  if (kind === "instructions" || kind === "hooks") return;
  const duplicates = kinds[kind]?.duplicates;
  const shown = ({ part }: Seen): string => code(project.shown(part.path), 200);
  const loading = (): Seen[] =>
    seen
      .filter(({ state }) => state === "loaded")
      .sort((a, b) => precedence(a, b, duplicates) || pathOrder(a, b, "by-name"));
  const lose = (loser: Seen, state: Seen["state"], reason: string): void =>
    void Object.assign(loser, { state, reason, activation: undefined });

  if (kind === "skill" && kinds.skill?.discovery.sameFile) {
    for (const [first, ...others] of groupBy(loading(), ({ part }) => part.real).values())
      for (const other of others) lose(other, "shadowed", `It is the same file as ${shown(first)}.`);
  }

  const editorEnding = kind === "command" ? kinds.command?.editor?.ending : undefined;
  const keyOf = (one: Seen): string =>
    `${editorEnding !== undefined && one.part.path.endsWith(editorEnding)} ${identityOf(one, duplicates)}`;
  for (const rivals of groupBy(loading(), keyOf).values()) {
    const [best, ...others] = rivals;
    if (others.length === 0) continue;
    for (const rival of rivals) rival.rivals = rivals;
    if (duplicates?.keeps === "all") continue;
    const tied = rivals.filter((rival) => precedence(best, rival, duplicates) === 0);
    const isSettled = tied.every(({ part }) => part.hash === best.part.hash);
    for (const rival of rivals) {
      if (!tied.includes(rival)) lose(rival, "shadowed", `${listOf(tied.map(shown), "or")} wins.`);
      else if (!isSettled) Object.assign(rival, { state: "contested", reason: "Which copy wins is not known." });
      else if (rival !== best) lose(rival, "redundant", `It equals ${shown(best)}; which is taken is not known.`);
    }
  }
  if (duplicates?.by === "folder-name") giveUpTakenNames(loading());
}

function identityOf({ name, part }: Seen, duplicates: Duplicates): string {
  if (duplicates?.by === "folder-name") return part.artifact.stem;
  return duplicates?.by === "name-in-any-case" ? name.toLowerCase() : name;
}

/** Negative if `a` wins, and 0 where the facts do not tell. */
function precedence(a: Seen, b: Seen, duplicates: Duplicates): number {
  if (duplicates?.keeps !== "best-rank" || a === b) return 0;
  const [one, other] = [a.candidate.spot, b.candidate.spot];
  if (one.path === other.path) return duplicates.within ? pathOrder(a, b, duplicates.within) : 0;
  const [rank, otherRank] = [one.location.rank, other.location.rank];
  if (rank === undefined || otherRank === undefined) return 0;
  if (rank !== otherRank || !duplicates.between) return rank - otherRank;
  return (other.base.length - one.base.length) * (duplicates.between === "nearest" ? 1 : -1);
}

function pathOrder(a: Seen, b: Seen, order: NonNullable<NonNullable<Duplicates>["within"]>): number {
  if (order === "alphabetical") return a.part.artifact.stem.localeCompare(b.part.artifact.stem, "en");
  const keyOf = ({ part }: Seen): string => part.path.replace(/[\\/]/g, order === "by-name" ? "\0" : "/");
  return compareText(keyOf(a), keyOf(b));
}

/** Where folders tell skills apart, one whose name is another's goes by its folder's name. */
function giveUpTakenNames(strongestFirst: readonly Seen[]): void {
  const taken = new Set(strongestFirst.map(({ part }) => part.artifact.stem));
  for (const one of strongestFirst) {
    if (taken.has(one.name)) one.name = one.part.artifact.stem;
    taken.add(one.name);
  }
}
