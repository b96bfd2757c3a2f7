import { randomBytes } from "node:crypto";
import { rmSync, symlinkSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { compareText, groupBy } from "../../../util/values.ts";
import { CONFIG_FILE } from "../../config/locate.ts";
import { isPending, resolved, type State, type Step } from "../../write/plan.ts";
import type { Transaction } from "../commit.ts";
import { presentVersions } from "../git/presence.ts";
import { allWritten, isWhole, keyOf, LOCK_FILE, type Records, STATE_FOLDER, type Written } from "../lock.ts";
import { isWholeUnit, type PartUnit, recordOf, type Unit, type WholeUnit } from "../output.ts";
import { type Outputs, wantedOutputs } from "../outputs/desired-state.ts";
import { ignoreBlock, localIgnore } from "../outputs/extras.ts";
import { LOCAL_FILE, type Project, type Root } from "../project.ts";
import { areEqual, hashesOf } from "../tree.ts";
import { type Planned, type Planning, refused, type Subject, type Verdict } from "./decision.ts";
import { planParts } from "./shared-file.ts";
import { planWhole } from "./whole.ts";

/** The one plan that a real run applies, and that --dry-run, --check and status show. */
export interface SyncPlan extends Transaction {
  verdicts: Verdict[];
  outputs: Outputs;
}

export function planSync(project: Project, before: Records, force = false): SyncPlan {
  const written = allWritten(before);
  const outputs = wantedOutputs(project, project.own, written);
  const shared = project.own === project.shared ? outputs : wantedOutputs(project, project.shared, written);
  const adopted = new Set(before.lock.outputs.filter((one) => one.adopted).map(({ path }) => path));
  const ignored = project.shared.gitignore ? ignoreBlock(shared.units, adopted) : [];
  const sourcePaths = [...outputs.sources.map(({ path }) => path), ...project.own.files.map(({ from }) => from)];
  const planning = planningFor(project, force, sourcePaths);
  // A source that is broken for the moment, or is yet to be fetched, keeps the outputs that it has.
  const held = new Set([
    ...outputs.deliveries.filter(({ failure }) => failure).map(({ source }) => source),
    ...before.lock.installed.map(({ path }) => path).filter((path) => !sourcePaths.includes(path)),
  ]);

  let units = [...outputs.units, ...ignored, ...(project.own.local ? localIgnore(outputs.situation) : [])];
  let planned = planUnits(units, before, planning, held);
  if (planned.steps.some(({ after }) => after.type === "link") && !canLink(project)) {
    units = units.map(asCopy);
    planned = planUnits(units, before, planning, held);
  }
  const clashes = outputs.clashes.map(({ unit, rival }) =>
    refused(recordOf(unit), { unit, known: [] }, `${rival.source} goes to the same place`),
  );
  const records = [...planned.verdicts.flatMap((verdict) => verdict.records), ...planned.held];
  const locked = lockedOutputs([...shared.units, ...ignored], before.lock.outputs, records, planned);
  return {
    outputs,
    verdicts: [...planned.verdicts, ...clashes].sort((a, b) => compareText(a.subject.path, b.subject.path)),
    steps: planned.steps,
    before,
    after: {
      lock: { ...before.lock, outputs: locked },
      state: {
        ...before.state,
        installed: presentVersions(project, before),
        outputs: records,
        layouts: planned.layouts,
        unfinished: [],
      },
    },
  };
}

/** Takes out all that sync wrote. It needs neither the configuration nor a source that can be read. */
export function planClean(where: Root, before: Records, force = false): Transaction & Pick<SyncPlan, "verdicts"> {
  const written = allWritten(before);
  const sources = written.filter(isWhole).map(({ source }) => source);
  const { verdicts, steps, layouts } = planUnits([], before, planningFor(where, force, sources), new Set());
  // What init took in is still the user's, and the next sync should still know where it went.
  const imported = (records: readonly Written[]): Written[] =>
    records.filter((one) => one.imported && !verdicts.some(({ subject }) => keyOf(subject) === keyOf(one)));
  const left = new Set(verdicts.filter(({ isBlocked }) => isBlocked).map(({ subject }) => keyOf(subject)));
  const kept = (records: readonly Written[]): Written[] => [
    ...imported(records),
    ...records.filter((one) => left.has(keyOf(one))),
  ];
  return {
    verdicts,
    steps,
    before,
    after: {
      lock: { ...before.lock, outputs: kept(before.lock.outputs) },
      state: { ...before.state, outputs: kept(before.state.outputs), layouts, unfinished: [] },
    },
  };
}

export function planningFor({ registry, root, scope }: Root, force: boolean, sources: readonly string[]): Planning {
  const own = [CONFIG_FILE, LOCAL_FILE, LOCK_FILE, STATE_FOLDER];
  return {
    registry,
    root,
    scope,
    force,
    sources: [...new Set([...sources, ...own])].map((path) => resolved(join(root, path))),
  };
}

function planUnits(
  units: readonly Unit[],
  before: Records,
  planning: Planning,
  heldSources: ReadonlySet<string>,
): Planned & { layouts: Records["state"]["layouts"]; held: Written[] } {
  const known = groupBy(allWritten(before), keyOf);
  const wanted = new Map(units.map((unit) => [keyOf(recordOf(unit)), unit]));
  const all = [...new Set([...wanted.keys(), ...known.keys()])].map(
    (key): Subject => ({ unit: wanted.get(key), known: known.get(key) ?? [] }),
  );
  const isHeld = ({ unit, known }: Subject): boolean => !unit && known.some(({ source }) => heldSources.has(source));
  const headOf = ({ unit, known }: Subject): Pick<Written, "path" | "type"> => unit ?? (known[0] as Written);
  const places = all.filter((place) => !isHeld(place));

  const wholes = places
    .filter((place) => isWhole(headOf(place)))
    .map((place) => planWhole(place as Subject<WholeUnit>, planning));
  const changing = wholes.flatMap(({ steps }) => steps);
  const generatedLinks = allWritten(before).filter(({ type, adopted }) => type === "link" && !adopted);
  // Two paths may be links to one file, whose parts have to be planned together.
  const files = groupBy(
    places.filter((place) => !isWhole(headOf(place))),
    (place) => resolved(join(planning.root, headOf(place).path)),
  );
  const parts = [...files.values()].map((some) => {
    const { path } = headOf(some[0]);
    const layouts = before.state.layouts.filter((layout) => layout.path === path);
    const isBehindLink = (place: Subject): boolean =>
      generatedLinks.some(
        (link) =>
          `${headOf(place).path}/`.startsWith(`${link.path}/`) &&
          wholes.some(({ verdicts }) => verdicts[0]?.subject.path === link.path),
      );
    const planned = planParts(
      path,
      some.filter((place) => !isBehindLink(place)) as Subject<PartUnit>[],
      layouts,
      planning,
    );
    const waiting = some
      .filter((place) => isBehindLink(place) && place.unit)
      .map((place) =>
        refused(
          recordOf(place.unit as Unit),
          place,
          "a link that sync made is in its place; run sync again once that is gone",
        ),
      );
    return {
      ...planned,
      verdicts: [...planned.verdicts, ...waiting],
      layouts: all.some((place) => isHeld(place) && headOf(place).path === path) ? layouts : planned.layouts,
    };
  });
  const steps = [...changing, ...parts.flatMap((one) => one.steps)].filter(isPending);
  const isRemoval = ({ after }: Step): number => Number(after.type === "absent");
  return {
    verdicts: [...wholes, ...parts].flatMap(({ verdicts }) => verdicts),
    steps: steps.sort((a, b) => isRemoval(b) - isRemoval(a)),
    layouts: parts.flatMap(({ layouts }) => layouts),
    held: all.filter(isHeld).flatMap(({ known }) => known.slice(0, 1)),
  };
}

/**
 * The lock describes what the shared configuration gives, whatever this machine does otherwise. A record that is still
 * true stays as it is, so that two machines do not rewrite it in turn.
 */
function lockedOutputs(
  units: readonly Unit[],
  old: readonly Written[],
  records: readonly Written[],
  planned: Planned & { held: Written[] },
): Written[] {
  const [locked, actual] = [groupBy(old, keyOf), groupBy(records, keyOf)];
  const waiting = new Set(
    [...planned.verdicts.filter(({ isBlocked }) => isBlocked).map(({ subject }) => subject), ...planned.held].map(
      keyOf,
    ),
  );
  const replaced = new Set(
    planned.verdicts.filter(({ standing }) => standing !== "in-step").map(({ subject }) => keyOf(subject)),
  );
  const current = units.flatMap((unit): Written[] => {
    const plain = recordOf(unit);
    const key = keyOf(plain);
    if (waiting.has(key)) return [];
    const describes = ({ hashes, adopted, source }: Written): boolean =>
      source === unit.source && areEqual(hashes, adopted && isWholeUnit(unit) ? hashesOf(unit.files) : plain.hashes);
    const kept = locked.get(key)?.find((one) => describes(one) && !(one.adopted && replaced.has(key)));
    const { beside: _, pulled: __, ...record } = kept ?? actual.get(key)?.find(describes) ?? plain;
    return [record];
  });
  return [...current, ...old.filter((one) => waiting.has(keyOf(one)))];
}

function asCopy(unit: Unit): Unit {
  if (!isWholeUnit(unit)) return unit;
  const files = new Map(
    [...unit.files].flatMap(([slot, state]): [string, State][] =>
      state.type === "link" ? linkedFiles(unit, slot, state.target) : [[slot, state]],
    ),
  );
  return { ...unit, type: "copy", files };
}

/** What a link within a folder stands for, under the link's name. */
function linkedFiles({ files }: WholeUnit, slot: string, target: string): [string, State][] {
  const to = posix.join(posix.dirname(slot), target);
  return [...files]
    .filter(([one, { type }]) => type === "file" && `${one}/`.startsWith(`${to}/`))
    .map(([one, state]) => [slot + one.slice(to.length), state]);
}

/** Windows without developer mode, and some file systems, have no symbolic links. */
function canLink({ root }: Root): boolean {
  const probe = join(root, dirname(CONFIG_FILE), `.link.${randomBytes(4).toString("hex")}.portability-tmp`);
  try {
    symlinkSync(".", probe);
    rmSync(probe, { force: true });
    return true;
  } catch (error) {
    return !["EPERM", "ENOSYS", "ENOTSUP", "EOPNOTSUPP", "EINVAL", "EISDIR"].includes(
      (error as NodeJS.ErrnoException).code ?? "",
    );
  }
}
