import { basename, join } from "node:path";
import { placesOf, takesFile } from "../../artifacts/classify/by-path.ts";
import { contentAt } from "../../artifacts/classify/classify.ts";
import { SKILL_FILE } from "../../artifacts/search.ts";
import type { Registry } from "../../providers/registry.ts";
import type { KindFacts } from "../../providers/schema/kind.ts";
import { linkTargetOf, statOf } from "../../util/disk.ts";
import { code, listOf } from "../../util/prose.ts";
import { type Candidate, type Finds, type Hindrance, passedOver, type Spot } from "./candidate.ts";
import { type Branch, lineOf } from "./directories.ts";

const DOCUMENT = /\.(?:mdc?|toml|ya?ml)$/;

/** The one file of a location that names a file. */
export function findFile(spot: Spot, facts: KindFacts): Finds {
  const { path } = spot;
  const candidate = { spot, path, names: [], isIncidental: false, hindrance: linkHindrance(spot, path, facts) };
  return { candidates: statOf(path)?.isFile() ? [candidate] : [], brokenLinks: [] };
}

/** The files in a location that names a folder: those that it takes, and those that seem meant for it. */
export function findFiles(registry: Registry, spot: Spot, branches: readonly Branch[], facts: KindFacts): Finds {
  const { location } = spot;
  const candidates = branches.flatMap((branch) =>
    branch.files.flatMap((file): Candidate[] => {
      const path = join(branch.path, file);
      const names = [...branch.names, file];
      const found = { spot, path, names, isIncidental: /^readme\./i.test(file) };
      if (takesFile(location, names.join("/"))) return [{ ...found, hindrance: linkHindrance(spot, path, facts) }];
      const isHidden = names.some((name) => name.startsWith("."));
      if (found.isIncidental || isHidden || !isMislaid(registry, spot, branch, file)) return [];
      const patterns = (location.files ?? []).map((glob) => code(glob));
      const mend = takesFile(location, file)
        ? `Move it up into ${code(location.path)}.`
        : `Rename it to match ${patterns[0]}, in the format that goes with that ending.`;
      const reason = `In ${code(location.path)} it reads only ${listOf(patterns)}.`;
      return [{ ...found, hindrance: passedOver(reason, location.evidence, mend) }];
    }),
  );
  return {
    candidates,
    brokenLinks: branches.flatMap(({ path, dangling }) => dangling.map((name) => join(path, name))),
  };
}

/** For a subagent, loading the file reports this. */
function linkHindrance({ kind }: Spot, path: string, { linkedFile }: KindFacts): Hindrance | undefined {
  if (kind === "subagent" || linkedFile?.value !== false || linkTargetOf(path) === undefined) return undefined;
  const mend = `Put a copy in place of the link ${code(basename(path))}.`;
  return passedOver("It does not read a file that is a link.", linkedFile.evidence, mend);
}

/** Notes and templates lie in such folders too, so a file counts only if it has fields and is nothing else's. */
function isMislaid(registry: Registry, { kind, location }: Spot, branch: Branch, file: string): boolean {
  if (kind === "hooks" || kind === "mcp" || location.borrowed || !DOCUMENT.test(file)) return false;
  const path = join(branch.path, file);
  if (lineOf(branch).some(({ files }) => files.includes(SKILL_FILE))) return false;
  if (placesOf(registry, path).some((place) => place.kind !== kind || place.location.path !== location.path))
    return false;
  const fields = Object.keys(contentAt(registry, path)?.frontmatter.values ?? {});
  return file.includes(".md") ? fields.length > 0 : fields.includes("description");
}
