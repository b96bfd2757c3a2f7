import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";
import { resolved } from "../changes/plan.ts";
import { diagnose } from "../doctor/diagnose.ts";
import type { Diagnosis, Problem, ProblemType } from "../doctor/diagnosis.ts";
import type { Provider } from "../providers/schema/provider.ts";
import type { SyncPlan } from "./plan/plan.ts";
import { type Root, shownPath } from "./project.ts";
import { locationsOf } from "./wanted/places.ts";

/** Something that a provider does not get, or gets otherwise than once. */
export interface Fault {
  severity: "error" | "warning";
  providers: string[];
  path: string;
  message: string;
}

/** What `doctor` calls missing includes the user's other files, which are not sync's business. */
const REPORTED: readonly ProblemType[] = ["broken", "duplicate", "hook-runs-twice", "over-budget"];

/** Looks at the disk as each provider would, apart from the plan, to see that it finds what it was meant to. */
export function checkArrival({ outputs, verdicts }: SyncPlan): Fault[] {
  const { situation, deliveries } = outputs;
  const { items, problems } = diagnosisOf(situation, situation.settings.providers);
  const blocked = new Set(verdicts.filter(({ isBlocked }) => isBlocked).map(({ subject }) => subject.path));
  const isAt = (places: readonly string[], path: string): boolean =>
    places.some((place) => `${path}/`.startsWith(`${shownPath(situation, place)}/`));

  const known = new Map<string, string>();
  const realOf = (path: string): string => {
    if (!known.has(path)) known.set(path, resolved(join(situation.root, path.replace(/^~\//, ""))));
    return known.get(path) as string;
  };

  const missed = deliveries.flatMap(({ source, provider, kind, paths, failure }): Fault[] => {
    // A provider that lacks the kind is given a file for the user to name.
    if (
      failure ||
      paths.length === 0 ||
      paths.some((path) => blocked.has(path)) ||
      locationsOf(provider, kind, situation).length === 0
    )
      return [];
    const { id } = provider;
    const pickups = items.flatMap((item) => (item.kind === kind ? (item.providers[id] ?? []) : []));
    // A section of the shared file may arrive through the provider's own link to it.
    const places = [
      ...paths,
      ...verdicts.filter(({ subject }) => paths.includes(subject.source)).map(({ subject }) => subject.path),
    ];
    const reals = places.map(realOf);
    const seen = pickups.filter(({ sightings }) =>
      sightings.some(({ path }) => reals.some((real) => `${realOf(path)}${sep}`.startsWith(real + sep))),
    );
    const lost = seen.find(({ status }) => status === "missing" || status === "broken");
    const isUnseen =
      seen.length === 0 &&
      (kind !== "instructions" || !pickups.some(({ status }) => status === "loaded" || status === "unknown"));
    const message = lost?.reason ?? `it does not find ${paths.map((path) => shownPath(situation, path)).join(", ")}`;
    return lost || isUnseen ? [{ severity: "error", providers: [id], path: source, message }] : [];
  });
  const ours = deliveries.flatMap(({ paths }) => paths);
  // A provider's own form may be written in order to win over a copy that it would borrow.
  const written = verdicts.filter(({ isBlocked }) => !isBlocked).map(({ subject }) => subject.path);
  const isIntended = ({ type, paths, providers }: Problem): boolean =>
    type === "duplicate" &&
    paths.every((path) => isAt(written, path)) &&
    items.every((item) =>
      providers.every(
        (id) =>
          (item.providers[id]?.sightings.filter(({ path, state }) => paths.includes(path) && state !== "shadowed")
            .length ?? 0) < 2,
      ),
    );
  const others = problems
    .filter((problem) => !isIntended(problem))
    .flatMap(({ type, severity, providers, paths, message, mend }): Fault[] =>
      REPORTED.includes(type) && severity !== "note" && paths.some((path) => isAt(ours, path))
        ? [
            {
              severity: type === "broken" ? "error" : "warning",
              providers,
              path: paths.join(", ").replaceAll("~/", ""),
              message: `${message} ${mend}`,
            },
          ]
        : [],
    );
  return [...missed, ...others];
}

/** What is in the home folder is judged as from a project that has nothing of its own. */
function diagnosisOf({ root, scope }: Root, providers: readonly Provider[]): Diagnosis {
  if (scope === "project") return diagnose(root, { providers });
  const empty = mkdtempSync(join(tmpdir(), "skill-portability-"));
  try {
    return diagnose(empty, { providers, home: root });
  } finally {
    rmSync(empty, { recursive: true, force: true });
  }
}
