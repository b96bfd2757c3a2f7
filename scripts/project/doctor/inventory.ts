import { basename, dirname, relative, sep } from "node:path";
import { KINDS, type Kind } from "../../providers/vocabulary.ts";
import { isWithin } from "../../util/disk.ts";
import { slug } from "../../util/prose.ts";
import { compareText, groupBy } from "../../util/values.ts";
import type { Candidate } from "./candidate.ts";
import type { Eyes } from "./discover.ts";
import type { Part } from "./file-cache.ts";
import type { Project } from "./project.ts";

/** An item, before any provider is asked about it. */
export interface Holding {
  kind: Kind;
  key: string;
  name: string;
  /** The folder that it belongs to, and the one in which to start a tool to see it. */
  base: string;
  start: string;
  /** Wanted copies first. */
  parts: [Part, ...Part[]];
  /** `required`: a provider that misses it fails. `personal`: it is outside the project. */
  standing: "required" | "personal" | "incidental";
  /** Whether it is in a folder of examples or test data. */
  isSpecimen: boolean;
}

/** Folders whose files show something, and do not set up the project. */
const SPECIMENS = /^_*(?:fixtures?|testdata|examples?|samples?|templates?|vendor|third[-_]party)_*$/i;

/** What copies of one item have in common, whatever a provider did to the name: `git/commit` and `git-commit`. */
export function keyOf({ artifact, name, path, real }: Part, { spot }: Candidate): string {
  if (artifact.kind === "instructions" || artifact.kind === "hooks") return spot.base;
  const isNamedByLink =
    artifact.kind === "skill" && name === basename(dirname(path)) && !artifact.frontmatter.values.name;
  const own = isNamedByLink ? basename(dirname(real)) : name;
  return /^[ -~]+$/.test(own) ? slug(own) || own : own;
}

/** Everything that any provider has a place for. What lies from the working folder upwards is in effect together. */
export function takeInventory(project: Project, subfolders: readonly string[], everyone: readonly Eyes[]): Holding[] {
  return KINDS.flatMap((kind) =>
    [project.workingFolder, ...subfolders].flatMap((start) => {
      const copies = everyone
        .flatMap((eyes) => eyes.copiesFrom(kind, start))
        .filter(({ candidate }) => start === project.workingFolder || candidate.spot.base === start);
      return [...groupBy(copies, ({ part, candidate }) => keyOf(part, candidate))]
        .map(([key, some]) => holdingOf(project, { kind, key, start }, some))
        .sort((a, b) => compareText(a.name, b.name) || compareText(a.key, b.key));
    }),
  );
}

type Copy = { part: Part; candidate: Candidate };

function holdingOf(
  project: Project,
  known: Pick<Holding, "kind" | "key" | "start">,
  copies: [Copy, ...Copy[]],
): Holding {
  const isOwn = ({ candidate: { spot } }: Copy): boolean => spot.location.scope !== "user" && project.holds(spot.base);
  const [first, ...rest] = copies.sort(
    (a, b) =>
      Number(b.part.isWanted) - Number(a.part.isWanted) ||
      Number(isOwn(b)) - Number(isOwn(a)) ||
      Number(a.part.real !== a.part.path) - Number(b.part.real !== b.part.path) ||
      compareText(a.part.path, b.part.path),
  );
  const { base } = first.candidate.spot;
  const isSpecimen =
    isWithin(project.workingFolder, base) &&
    relative(project.workingFolder, base)
      .split(sep)
      .some((name) => SPECIMENS.test(name));
  const others = groupBy(
    rest.map(({ part }) => part),
    ({ path }) => path,
  );
  others.delete(first.part.path);
  return {
    ...known,
    name: first.part.name,
    base,
    isSpecimen,
    parts: [first.part, ...[...others.values()].map(([part]) => part)],
    standing: !first.part.isWanted || isSpecimen ? "incidental" : isOwn(first) ? "required" : "personal",
  };
}
