import { isDeepStrictEqual } from "node:util";
import { groupBy } from "../../../util/values.ts";
import { isWhole, keyOf, type Written } from "../lock.ts";
import { isWholeUnit, type Unit } from "../output.ts";
import type { Root, Settings } from "../project.ts";
import { exclusionTest, isSettings, readSource, type SourceItem } from "../source.ts";
import { areEqual, hashesOf } from "../tree.ts";
import type { Situation, Wanted } from "./context.ts";
import { conversionsOf } from "./conversions.ts";
import { approvalSettings, mappedFiles } from "./extras.ts";
import { hubOf, withInstructions } from "./instructions.ts";
import { Route } from "./placement.ts";

export interface Outputs extends Wanted {
  situation: Situation;
  sources: SourceItem[];
  /** Units that cannot be written, since another goes to their place. */
  clashes: { unit: Unit; rival: Unit }[];
}

/** What the source comes to for these settings. Nothing is written. */
export function wantedOutputs(where: Root, settings: Settings, written: readonly Written[]): Outputs {
  const situation: Situation = {
    registry: where.registry,
    root: where.root,
    scope: where.scope,
    settings,
    written,
    isExcluded: exclusionTest(settings),
  };
  const generated = new Set(written.filter((one) => isWhole(one) && !one.adopted).map(({ path }) => path));
  const sources = readSource(where, settings, generated);
  const hub = hubOf(situation);
  const convert = conversionsOf(sources, situation);
  const instructions = sources.find(({ item }) => item.artifact.kind === "instructions");

  const routes = sources
    .filter((source) => source !== instructions)
    .toSorted((a, b) => Number(a.onlyFor !== undefined) - Number(b.onlyFor !== undefined))
    .map((source) => {
      const overridden = isSettings(source.item.artifact.kind)
        ? []
        : sources.filter(({ id }) => id === source.id).map(({ onlyFor }) => onlyFor);
      const providers = settings.providers.filter(
        (provider) =>
          (source.onlyFor ? provider === source.onlyFor : !overridden.includes(provider)) &&
          !situation.isExcluded([source.id, source.path], provider),
      );
      return new Route(source, convert, hub, situation).to(providers);
    });
  const routed = withInstructions(
    routes.flatMap(({ units }) => units),
    instructions,
    hub,
    convert,
    situation,
  );
  const approval = approvalSettings(situation);
  const isOverride = (path: string): boolean => sources.some((source) => source.path === path && source.onlyFor);
  return {
    situation,
    sources,
    deliveries: [routed, ...routes, approval].flatMap(({ deliveries }) => deliveries),
    ...merged([...routed.units, ...approval.units, ...mappedFiles(situation)], isOverride),
  };
}

/** One unit for each place. A later entry wins and lists add up, but an override's list replaces the others. */
function merged(all: readonly Unit[], isOverride: (source: string) => boolean): Pick<Outputs, "units" | "clashes"> {
  const clashes: Outputs["clashes"] = [];
  // Names that differ only in case are one file on macOS and Windows.
  const placeOf = (unit: Unit): string =>
    keyOf({ ...unit, keys: "keys" in unit ? [...unit.keys] : undefined, path: unit.path.toLowerCase() });
  const combined = (first: Unit, next: Unit): Unit => {
    if (isOverride(next.source) && !isOverride(first.source)) return next;
    if (first.type === "entry" && next.type === "entry")
      return isDeepStrictEqual(first.value, next.value) ? first : next;
    if (first.type === "list" && next.type === "list") {
      const more = next.values.filter((value) => !first.values.some((one) => isDeepStrictEqual(one, value)));
      return { ...first, values: [...first.values, ...more] };
    }
    if (isAlike(first, next)) return next.type === "copy" ? next : first;
    clashes.push({ unit: next, rival: first });
    return first;
  };
  const units = [...groupBy(all, placeOf).values()].map((rivals) => rivals.reduce(combined));
  const wholes = new Map(units.filter(isWholeUnit).map((unit) => [unit.path.toLowerCase(), unit]));
  // What is written inside a link would end up in the source.
  const enclosing = (unit: Unit): Unit | undefined =>
    unit.path
      .toLowerCase()
      .split("/")
      .map((_, index, names) => wholes.get(names.slice(0, index + 1).join("/")))
      .find((one) => one && one !== unit);
  for (const unit of units) {
    const rival = enclosing(unit);
    if (rival) clashes.push({ unit, rival });
  }
  return { units: units.filter((unit) => !enclosing(unit)), clashes };
}

function isAlike(a: Unit, b: Unit): boolean {
  if (a.path !== b.path || a.source !== b.source) return false;
  return !isWholeUnit(a) || !isWholeUnit(b) || areEqual(hashesOf(a.files), hashesOf(b.files));
}
