import { SEVERITIES } from "../../audit/result.ts";
import type { Registry } from "../../providers/registry.ts";
import type { Provider } from "../../providers/schema/provider.ts";
import { KINDS } from "../../providers/vocabulary.ts";
import { realPathOf } from "../../util/disk.ts";
import { compareText, groupBy } from "../../util/values.ts";
import type { Diagnosis, Item, Problem } from "./diagnosis.ts";
import { Eyes } from "./discover.ts";
import { Shelf } from "./file-cache.ts";
import { type Holding, takeInventory } from "./inventory.ts";
import { listingBudget, textBudget } from "./problems/budgets.ts";
import { hooksTwice } from "./problems/hooks-twice.ts";
import { itemProblems } from "./problems/items.ts";
import { brokenLinks } from "./problems/links.ts";
import { Project } from "./project.ts";
import { survey } from "./scan-project.ts";
import { pickupOf, seenOf } from "./status.ts";

export interface DiagnoseOptions {
  providers: readonly Provider[];
  /** The home folder. Left out, nothing in it is read. */
  home?: string | undefined;
}

/** What each provider picks up when it is started in `folder`. */
export function diagnose(registry: Registry, folder: string, { providers, home }: DiagnoseOptions): Diagnosis {
  const project = new Project(registry, folder, home);
  const shelf = new Shelf(project);
  const { subfolders, skillFiles } = survey(registry, project.workingFolder);
  const everyone = [...new Set([...providers, ...registry.providers])].map(
    (provider) => new Eyes(provider, project, shelf),
  );
  const chosen = everyone.filter(({ provider }) => providers.includes(provider));

  // What need not be meant for any tool matters only where a chosen one comes upon it.
  const holdings = takeInventory(project, subfolders, everyone).filter(
    (holding) => holding.standing !== "incidental" || chosen.some((eyes) => seenOf(holding, eyes).length > 0),
  );
  const examined = holdings.map((holding) => ({ holding, item: itemOf(holding, chosen, project) }));
  const problems = chosen.flatMap((eyes) => [
    ...examined.flatMap(({ holding, item }) => [...itemProblems(holding, item, eyes.provider, seenOf(holding, eyes))]),
    ...wholeProjectProblems(eyes, project, subfolders),
  ]);
  const placed = new Set(holdings.flatMap(({ parts }) => parts.map(({ real }) => real)));
  return {
    workingFolder: project.shown(project.workingFolder),
    items: examined.map(({ item }) => item),
    problems: merged(problems),
    unplaced: skillFiles
      .filter((path) => !placed.has(realPathOf(path) ?? path))
      .map((path) => project.shown(path))
      .sort(compareText),
  };
}

function itemOf(holding: Holding, chosen: readonly Eyes[], project: Project): Item {
  const { kind, name, base, parts } = holding;
  const copies = parts.map(({ path, hash, real }) => ({
    path: project.shown(path),
    hash,
    ...(real !== path && { linksTo: project.shown(real) }),
  }));
  return {
    kind,
    name,
    folder: project.shown(base),
    copies: copies.sort((a, b) => compareText(a.path, b.path)),
    providers: Object.fromEntries(chosen.map((eyes) => [eyes.provider.id, pickupOf(holding, eyes, project)])),
  };
}

function* wholeProjectProblems(eyes: Eyes, project: Project, subfolders: readonly string[]): Iterable<Problem> {
  const { provider } = eyes;
  yield* listingBudget(eyes.look("skill", project.workingFolder), provider, project);
  for (const start of [project.workingFolder, ...subfolders]) {
    for (const kind of KINDS) yield* brokenLinks(eyes.look(kind, start), provider, project);
    for (const kind of ["instructions", "rule"] as const)
      yield* textBudget(eyes.look(kind, start), kind, provider, project);
    yield* hooksTwice(eyes.look("hooks", start), provider, project);
  }
}

/** Problems that differ only in their provider become one, and so do their commands. Worst first. */
function merged(problems: readonly Problem[]): Problem[] {
  const given = ({ mend, providers: [id] }: Problem, ids: readonly string[]): string =>
    mend.replace(` --to ${id}`, ` --to ${ids.join(",")}`);
  const alike = groupBy(problems, (problem) => JSON.stringify({ ...problem, providers: [], mend: given(problem, []) }));
  const order = ({ severity, paths, type }: Problem): string => `${SEVERITIES.indexOf(severity)} ${paths[0]} ${type}`;
  return [...alike.values()]
    .map((some) => {
      const ids = [...new Set(some.flatMap(({ providers }) => providers))];
      return { ...some[0], providers: ids, mend: given(some[0], ids) };
    })
    .sort((a, b) => compareText(order(a), order(b)));
}
