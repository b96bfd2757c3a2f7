import type { Hashes, Written } from "../lock.ts";
import { type PartUnit, slotOfItem, valuesOf } from "../output.ts";
import { areEqual, hashOfValue, ITSELF } from "../tree.ts";
import { type Difference, ownerOf, REASONS, type Standing, type Subject, type Verdict } from "./decision.ts";
import { valuesAt, withoutValue, withValue } from "./part-text.ts";

export interface PlannedPart {
  text: string;
  needsBackup: boolean;
  /** None where nothing is wanted and nothing of sync's is there. */
  verdict?: Verdict;
}

interface Found {
  value: unknown;
  hash: string;
  owner: ReturnType<typeof ownerOf>;
}

/** Plans one entry, list or section of a shared file. */
export function planPart(
  text: string,
  subject: Written,
  { unit, known }: Subject<PartUnit>,
  force: boolean,
): PlannedPart {
  const isList = subject.type === "list";
  const there = valuesAt(text, subject).map((value): Found => {
    const hash = hashOfValue(value);
    return { value, hash, owner: ownerOf(known, hash, isList ? undefined : ITSELF) };
  });
  const wanted = (unit ? valuesOf(unit) : []).map((value) => {
    const hash = hashOfValue(value);
    const slot = isList ? slotOfItem(hash) : ITSELF;
    const standIns = known.flatMap(({ hashes, adopted }) => (hashes[slot] === hash ? (adopted?.[slot] ?? []) : []));
    return { value, hash, slot, found: there.find((one) => one.hash === hash || standIns.includes(one.hash)) };
  });
  const absent = wanted.filter(({ found }) => !found);
  const spare = there.filter((one) => !wanted.some(({ found }) => found === one));
  const isTracked = known.some(
    ({ hashes, adopted = {}, imported }) => (unit && imported) || Object.keys(hashes).some((slot) => !adopted[slot]),
  );
  const strangers = spare.filter(({ owner }) => owner === undefined || (owner === "user" && !isList && unit));
  const edited = isList ? editedItems(there, strangers, known, wanted) : unit || isTracked ? strangers : [];
  // What was imported gives way to a new value, and is never just removed.
  const superseded = absent.length > 0 ? spare.filter(({ owner }) => owner === "imported") : [];
  const leaving = [...spare.filter(({ owner }) => owner === "sync" || owner === "pulled"), ...superseded, ...edited];
  if (!unit && leaving.length === 0) return { text, needsBackup: false };

  const hasMoved = unit !== undefined && !known.some(({ hashes }) => areEqual(hashes, subject.hashes));
  const standing = standingOf({ isWanted: unit !== undefined, isTracked, hasMoved, edited, leaving, absent });
  const reason = standing === "edited" && !unit ? REASONS.orphan : REASONS[standing as keyof typeof REASONS];
  const differences = unit && leaving.length > 0 ? [differenceOf(subject, leaving, absent)] : [];
  const verdict = { subject, unit, standing, reason, differences, edits: edited.map(({ value }) => value) };
  if (edited.length > 0 && !force)
    return { text, needsBackup: false, verdict: { ...verdict, isBlocked: true, records: known } };

  let changed = text;
  // A value that is replaced keeps its place in the file.
  for (const { value } of isList || !unit ? leaving : []) changed = withoutValue(changed, subject, value);
  for (const { value } of absent) changed = withValue(changed, subject, value);

  const wasImported = known.some(({ imported }) => imported);
  const isUsers = ({ found }: (typeof wanted)[number]): boolean =>
    found
      ? found.owner !== "sync" && (found.owner !== undefined || isList || !isTracked || wasImported)
      : superseded.length > 0;
  const adopted: Hashes = Object.fromEntries(
    wanted.filter(isUsers).map(({ slot, hash, found }) => [slot, found?.hash ?? hash]),
  );
  const record: Written = {
    ...subject,
    ...(Object.keys(adopted).length > 0 && { adopted, ...(wasImported && { imported: true }) }),
    ...(isList && { beside: spare.filter((one) => !leaving.includes(one)).map(({ hash }) => hash) }),
  };
  const isGenerated = ({ hash }: Found): boolean => known.some(({ hashes }) => Object.values(hashes).includes(hash));
  return {
    text: changed,
    needsBackup: leaving.some((one) => one.owner !== "sync" && !(one.owner === "imported" && isGenerated(one))),
    verdict: { ...verdict, isBlocked: false, records: unit ? [record] : [] },
  };
}

function standingOf(facts: {
  isWanted: boolean;
  isTracked: boolean;
  hasMoved: boolean;
  edited: unknown[];
  leaving: unknown[];
  absent: unknown[];
}): Standing {
  const { isWanted, isTracked, hasMoved, edited, leaving, absent } = facts;
  if (edited.length > 0) return !isTracked ? "taken" : hasMoved ? "both" : "edited";
  if (!isWanted) return "stale";
  return leaving.length > 0 ? "source-changed" : absent.length > 0 ? "missing" : "in-step";
}

/**
 * An item of a list has no name, so an edit shows as one of sync's items gone and one more of the user's. Taken for
 * missing, it would be added again, and a hook would run twice.
 */
function editedItems(
  there: readonly Found[],
  strangers: Found[],
  known: readonly Written[],
  wanted: readonly { value: unknown }[],
): Found[] {
  const goneOf = ({ hashes, adopted, imported }: Written): number =>
    Object.entries(hashes).filter(
      ([slot, own]) =>
        (!adopted?.[slot] || (imported && wanted.length > 0)) &&
        !there.some(({ hash }) => hash === (adopted?.[slot] ?? own)),
    ).length;
  const local = known.filter(({ beside }) => beside);
  // Only this machine's state lists the user's items; a list that sync made had none.
  const witnesses = local.length > 0 ? local : known.filter(({ madeKeys }) => madeKeys);
  if (witnesses.length === 0) return [];
  const beside = witnesses.at(-1)?.beside ?? [];
  const count = Math.min(strangers.length - beside.length, ...witnesses.map(goneOf));
  const likeness = ({ value }: Found): number => Math.max(0, ...wanted.map((one) => sharedEnds(value, one.value)));
  return strangers
    .filter(({ hash }) => !beside.includes(hash))
    .sort((a, b) => likeness(b) - likeness(a))
    .slice(0, Math.max(count, 0));
}

/** How much two values have in common at their start and at their end. */
export function sharedEnds(one: unknown, other: unknown): number {
  const [a, b] = [JSON.stringify(one), JSON.stringify(other)];
  const most = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < most && a[start] === b[start]) start++;
  while (start + end < most && a.at(-1 - end) === b.at(-1 - end)) end++;
  return start + end;
}

function differenceOf(
  { path, keys }: Written,
  there: readonly { value: unknown }[],
  wanted: readonly { value: unknown }[],
): Difference {
  const shown = (some: readonly { value: unknown }[]): Buffer =>
    Buffer.from(
      some
        .map(({ value }) =>
          keys ? `${JSON.stringify(keys.at(-1))}: ${JSON.stringify(value, null, 2)}\n` : `${value}\n`,
        )
        .join(""),
    );
  return { path, there: shown(there), wanted: shown(wanted) };
}
