import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import type { SuiteResults } from "./suites/index.ts";

const FOLDER = fileURLToPath(new URL("../../../references/observations", import.meta.url));

/** What one release of a host did with each case. */
export interface Observations {
  version: string;
  suites: Partial<SuiteResults>;
}

export function readObservations(id: string): Observations | undefined {
  const file = join(FOLDER, `${id}.json`);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined;
}

export function writeObservations(id: string, observations: Observations): void {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, `${id}.json`), formatObservations(observations));
}

/** Suites that were not run are kept, unless they were seen on another release. */
export function updated(recorded: Observations | undefined, seen: Observations): Observations {
  return recorded?.version === seen.version ? { ...seen, suites: { ...recorded.suites, ...seen.suites } } : seen;
}

/** Sorted, with a line for each case, so that a diff shows which cases changed. */
export function formatObservations({ version, suites }: Observations): string {
  const blocks = sortedEntries(suites).map(([suite, cases]) => {
    const lines = sortedEntries(cases as object).map(([id, seen]) => `      ${JSON.stringify(id)}: ${oneLine(seen)}`);
    return `    "${suite}": {\n${lines.join(",\n")}\n    }`;
  });
  return `{\n  "version": ${JSON.stringify(version)},\n  "suites": {\n${blocks.join(",\n")}\n  }\n}\n`;
}

/** By the id that a fact gives as its source: `suite/case`, or the bare id of a loading case. */
export function byCaseId(suites: Partial<SuiteResults>): Map<string, unknown> {
  return new Map(
    sortedEntries(suites).flatMap(([suite, cases]) =>
      sortedEntries(cases as object).map(([id, seen]) => [suite === "loading" ? id : `${suite}/${id}`, seen] as const),
    ),
  );
}

/** A text for each case that differs, in the suites of `seen`. */
export function differences(
  earlier: Partial<SuiteResults>,
  seen: Partial<SuiteResults>,
  labels: readonly [string, string] = ["recorded", "now"],
): string[] {
  const comparable = Object.entries(earlier).filter(([suite]) => suite in seen);
  const [before, after] = [byCaseId(Object.fromEntries(comparable)), byCaseId(seen)];
  const show = (label: string, cases: Map<string, unknown>, id: string): string =>
    `  ${`${label}:`.padEnd(10)}${cases.has(id) ? oneLine(cases.get(id)) : "(no such case)"}`;
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((id) => !isDeepStrictEqual(before.get(id), after.get(id)))
    .map((id) => [id, show(labels[0], before, id), show(labels[1], after, id)].join("\n"));
}

function sortedEntries(value: object): [string, unknown][] {
  return Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
}

function oneLine(value: unknown): string {
  return JSON.stringify(value, (_, member) =>
    member?.constructor === Object ? Object.fromEntries(sortedEntries(member)) : member,
  );
}
