import { basename, dirname, join } from "node:path";
import { linkTargetInTextFile } from "../../artifacts/link-as-text.ts";
import type { KindFacts, Location } from "../../providers/schema/kind.ts";
import type { Provider } from "../../providers/schema/provider.ts";
import type { Kind } from "../../providers/vocabulary.ts";
import { isWithin, linkTargetOf, statOf } from "../../util/disk.ts";
import { cached, memoize } from "../../util/memoize.ts";
import { code } from "../../util/prose.ts";
import { type Candidate, type Finds, type Hindrance, passedOver, type Spot, unconfirmed } from "./candidate.ts";
import { settleRivals } from "./duplicates.ts";
import type { Part, Shelf } from "./file-cache.ts";
import { findFile, findFiles } from "./find-files.ts";
import { findSkills } from "./find-skills.ts";
import { type Judgement, judge } from "./load.ts";
import type { Project } from "./project.ts";
import { configured } from "./settings.ts";

/** A copy in one of a provider's spots, and what becomes of it. */
export interface Seen extends Judgement {
  candidate: Candidate;
  part: Part;
  /** The copies that the provider takes for the same thing, this one included, strongest first. */
  rivals?: Seen[];
}

/** What one provider gets of one kind when it is started in one folder. */
export interface Look {
  seen: Seen[];
  brokenLinks: string[];
}

interface Contents {
  copies: { candidate: Candidate; part: Part }[];
  brokenLinks: string[];
}

/** Looks at a project with one provider's eyes. */
export class Eyes {
  readonly provider: Provider;
  readonly #project: Project;
  readonly #shelf: Shelf;
  readonly #contents = new Map<string, Contents>();
  readonly #looks = new Map<string, Look>();
  readonly #judged = memoize(({ part, candidate }: Contents["copies"][number]) =>
    judge(part, candidate, this.provider),
  );

  constructor(provider: Provider, project: Project, shelf: Shelf) {
    this.provider = provider;
    this.#project = project;
    this.#shelf = shelf;
  }

  /** The copies in the provider's spots, unjudged. */
  copiesFrom(kind: Kind, start: string): Contents["copies"] {
    return this.#spotsFrom(kind, start).flatMap((spot) => this.#contentsOf(spot).copies);
  }

  look(kind: Kind, start: string): Look {
    return cached(this.#looks, `${kind} ${start}`, () => {
      const facts = this.provider.kinds[kind];
      if (!facts?.support.value) return { seen: [], brokenLinks: [] };
      const { disabled } = configured(this.#project, kind, facts, start);
      const spots = this.#spotsFrom(kind, start);
      const seen = spots.flatMap((spot) => {
        const { copies } = this.#contentsOf(spot);
        const closed = copies.length > 0 ? this.#hindranceAt(spot, start) : undefined;
        return copies.map((copy): Seen => {
          const { part, candidate } = copy;
          const hindrances = [closed, candidate.hindrance];
          const sure = hindrances.find((one) => one?.state === "passed-over");
          const { evidence } = spot.location;
          if (sure) return { ...copy, name: part.name, description: "", ...sure, evidence: sure.evidence ?? evidence };
          const judged = { ...copy, ...this.#judged(copy) };
          if (judged.state !== "loaded") return judged;
          const by = disabled.get(judged.name) ?? disabled.get(part.artifact.stem);
          if (by) return { ...judged, state: "off", reason: `${code(this.#project.shown(by))} switches it off.` };
          const doubt = hindrances.find(Boolean);
          return doubt ? { ...judged, ...doubt, evidence: doubt.evidence ?? evidence } : judged;
        });
      });
      settleRivals(seen, kind, this.provider, this.#project);
      const open = spots.filter((spot) => this.#reaches(spot, start) !== false);
      return { seen, brokenLinks: open.flatMap((spot) => this.#contentsOf(spot).brokenLinks) };
    });
  }

  /** Spots in the project that are out of reach are kept, to say so. The home folder is the user's before all else. */
  #spotsFrom(kind: Kind, start: string): Spot[] {
    const facts = this.provider.kinds[kind];
    if (!facts?.support.value) return [];
    const project = this.#project;
    const { locations, added } = configured(project, kind, facts, start);
    const at = (base: string, scope: Location["scope"]): Spot[] =>
      locations
        .filter((location) => location.scope === scope)
        .map((location) => ({ kind, location, base, path: join(base, location.path.replace(/^~\//, "")) }));
    const all = [
      ...(project.home ? at(project.home, "user") : []),
      ...project.upFrom(start).flatMap((base) => at(base, "project")),
      ...added,
    ].filter((spot) => project.holds(spot.base) || this.#reaches(spot, start));
    return all.filter((spot, index) => all.findIndex(({ path }) => path === spot.path) === index);
  }

  #reaches({ kind, location, base }: Spot, start: string): boolean | undefined {
    if (location.scope === "user") return true;
    const project = this.#project;
    if (location.searchFrom === "up-to-root" && !project.isRepository && base !== start) {
      const known = kind === "skill" ? this.provider.kinds.skill?.discovery.outsideRepository : undefined;
      return known?.searchesToTop ?? (project.holds(base) ? undefined : false);
    }
    return project.reaches(location.searchFrom, start, base);
  }

  #hindranceAt(spot: Spot, start: string): Hindrance | undefined {
    const { location, base } = spot;
    const project = this.#project;
    const reaches = this.#reaches(spot, start);
    const isTakenUp = location.nested && project.holds(base);
    if (reaches === false && !isTakenUp) {
      const where = location.searchFrom === "root" ? "at the repository's root" : "in the folder where it is started";
      return passedOver(`It reads ${code(location.path)} only ${where}.`, location.evidence);
    }
    const folders = location.skippedIfExistsAbove
      ? project.upFrom(start).filter((folder) => this.#reaches({ ...spot, base: folder }, start))
      : [location.scope === "user" ? dirname(spot.path) : base];
    const blocker = (location.skippedIfExists ?? [])
      .flatMap((path) => (path.startsWith("~/") ? join(base, path.slice(2)) : folders.map((one) => join(one, path))))
      .find((path) => statOf(path)?.isFile());
    if (blocker) return passedOver(`It reads ${code(project.shown(blocker))} instead.`, location.evidence);
    return reaches || isTakenUp
      ? undefined
      : unconfirmed(`Whether it reads ${code(location.path)} anywhere but at the root is not known.`);
  }

  #contentsOf(spot: Spot): Contents {
    return cached(this.#contents, `${spot.kind} ${spot.path} ${spot.location.files ?? ""}`, () => {
      const { candidates, brokenLinks } = this.#find(spot);
      return {
        copies: candidates.flatMap((candidate) =>
          this.#shelf.partsOf(candidate, this.provider).map((part) => ({ candidate, part })),
        ),
        brokenLinks,
      };
    });
  }

  #find(spot: Spot): Finds {
    const { kind, location, path } = spot;
    const { kinds } = this.provider;
    const isFolder = kind === "skill" || location.files !== undefined;
    const broken = brokenLinkOnWay(spot, isFolder);
    if (broken) return { candidates: [], brokenLinks: [broken] };
    if (!isFolder) return findFile(spot, kinds[kind] as KindFacts);
    const branches = this.#shelf.branchesOf(path);
    return kind === "skill" && kinds.skill
      ? findSkills(this.#project.registry, spot, branches, kinds.skill)
      : findFiles(this.#project.registry, spot, branches, kinds[kind] as KindFacts);
  }
}

function brokenLinkOnWay({ base, path }: Spot, isFolder: boolean): string | undefined {
  for (let step = path; step !== base && isWithin(base, step); step = dirname(step)) {
    const stats = statOf(step);
    if (stats?.isDirectory()) return undefined;
    const isWantedFolder = (isFolder || step !== path) && !basename(step).slice(1).includes(".");
    if (stats ? isWantedFolder && linkTargetInTextFile(step) : linkTargetOf(step) !== undefined) return step;
  }
  return undefined;
}
