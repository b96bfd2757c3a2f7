import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join, posix, relative } from "node:path";
import { z } from "zod";
import { pathIn, type Workspace, writeFiles } from "../../hosts/workspace.ts";
import type { Provider } from "../../providers/schema/provider.ts";
import { groupBy } from "../../util/values.ts";
import { readCases } from "./case-files.ts";

const searchCase = z.strictObject({
  /** By folder or file, the skill's name: null for one of its own, false for none. */
  skills: z.record(z.string(), z.union([z.string(), z.null(), z.literal(false)])).default({}),
  files: z.record(z.string(), z.string()).default({}),
  links: z.record(z.string(), z.string()).default({}),
  pairsIn: z.array(z.string()).default([]),
  unsteadyOn: z.array(z.string()).default([]),
});

const searchProject = z.strictObject({
  start: z.string().default("."),
  isRepository: z.boolean().default(true),
  cases: z.record(z.string(), searchCase),
});

export type SearchProject = z.infer<typeof searchProject>;
type SearchCase = z.infer<typeof searchCase>;

/** The listed skills as `path` or `path as name`; how many each place keeps; or only their number. */
export type SearchObservation = string[] | Record<string, number> | number;

/** A skill's description says which case it is of and where it lies, since not every host tells its path. */
interface Listed {
  name: string;
  description: string | null;
}

const OWN_NAME = /^found-\d+$/;

export function searchProjects(): [string, SearchProject][] {
  return readCases("search", searchProject);
}

/** Gives the workspace as a host that is started in the project's `start` sees it. */
export function writeProject(workspace: Workspace, project: SearchProject, provider: Provider): Workspace {
  const locations = provider.kinds.skill?.locations ?? [];
  const own = locations.find(
    ({ scope, borrowed, path }) => scope === "project" && !borrowed && !path.startsWith(".agents"),
  );
  const user = locations.find(({ scope }) => scope === "user");
  const real = (path: string): string => path.replace("{own}", own?.path ?? "").replace("{user}", user?.path ?? "");
  let count = 0;
  for (const [id, one] of Object.entries(project.cases)) {
    for (const [path, name] of [...Object.entries(one.skills), ...pairsOf(one, provider)]) {
      const nameLine = name === false ? "" : `name: ${name ?? `found-${count++}`}\n`;
      const file = path.endsWith(".md") ? path : `${path}/SKILL.md`;
      writeFiles(workspace, {
        [real(file)]: `---\n${nameLine}description: "Case ${id} at ${path}"\n---\nDo nothing.\n`,
      });
    }
    for (const [path, text] of Object.entries(one.files)) writeFiles(workspace, { [real(path)]: text });
    for (const [from, to] of Object.entries(one.links)) {
      const link = pathIn(workspace, real(from));
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(relative(dirname(link), pathIn(workspace, real(to))), link);
    }
  }
  if (!project.isRepository) rmSync(join(workspace.project, ".git"), { recursive: true });
  const start = join(workspace.project, project.start);
  mkdirSync(start, { recursive: true });
  return { ...workspace, project: start };
}

function pairsOf({ pairsIn }: SearchCase, { kinds }: Provider): [path: string, name: string][] {
  const places = pairsIn.flatMap((folder) =>
    (kinds.skill?.locations ?? [])
      .filter(({ scope }) => scope === (folder === "~" ? "user" : "project"))
      .map(({ path }) => (folder === "~" ? path : posix.join(folder, path))),
  );
  return places.flatMap((one, first) =>
    places.slice(first).flatMap((other, gap) => {
      const name = `pair-${first}-${first + gap}`;
      return [...new Set([one, other])].map((place): [string, string] => [`${place}/${name}`, name]);
    }),
  );
}

export function observationsOf(
  project: SearchProject,
  { id: host }: Provider,
  listed: readonly Listed[],
): Record<string, SearchObservation> {
  const entries = Object.entries(project.cases).map(([id, { pairsIn, unsteadyOn }]): [string, SearchObservation] => {
    const prefix = `Case ${id} at `;
    const own = listed.flatMap(({ name, description }) =>
      description?.startsWith(prefix) ? { name, path: description.slice(prefix.length) } : [],
    );
    if (unsteadyOn.includes(host)) return [id, own.length];
    if (pairsIn.length === 0)
      return [
        id,
        own.map(({ name, path }) => (OWN_NAME.test(name) ? path : `${path} as ${name.replace(/-\d+$/, "")}`)).sort(),
      ];
    const places = groupBy(own, ({ path }) => posix.dirname(path));
    return [id, Object.fromEntries([...places].map(([place, some]) => [place, some.length]))];
  });
  return Object.fromEntries(entries);
}
