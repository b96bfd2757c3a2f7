import { join } from "node:path";
import { contentAt } from "../../artifacts/classify/classify.ts";
import { linkTargetInTextFile } from "../../artifacts/link-as-text.ts";
import { isSkillFile, SKILL_FILE } from "../../artifacts/search.ts";
import type { Registry } from "../../providers/registry.ts";
import type { Fact } from "../../providers/schema/fact.ts";
import type { SkillFacts, SkillLocation } from "../../providers/schema/skill.ts";
import { memoize } from "../../util/memoize.ts";
import { code } from "../../util/prose.ts";
import { type Candidate, type Finds, type Hindrance, passedOver, type Spot, unconfirmed } from "./candidate.ts";
import { type Branch, lineOf } from "./directories.ts";
import { matcherOf, patternsIn } from "./ignore-files.ts";

type Discovery = SkillFacts["discovery"];

const PACKAGES = "node_modules";

/** Every skill in a skills folder, each with what keeps this provider's search from it. */
export function findSkills(
  registry: Registry,
  spot: Spot,
  branches: readonly Branch[],
  { discovery, locations }: SkillFacts,
): Finds {
  const location: SkillLocation = spot.location;
  const isIgnored = ignoreTest(discovery);
  const isSkill = (branch: Branch): boolean => branch.files.includes(SKILL_FILE) && !isIgnored(branch, SKILL_FILE);
  const takesLoose = ({ names }: Branch): boolean => location.looseFiles === (names.length === 0 ? "top" : "below");

  const candidateOf = (branch: Branch, file: string): Candidate => {
    // A provider that takes loose files takes a `skill.md` for one. For the others, that spelling is the audit's matter.
    const isLoose = file !== SKILL_FILE && (!isSkillFile(file) || locations.some(({ looseFiles }) => looseFiles));
    const hindrance =
      isLoose && !takesLoose(branch)
        ? passedOver(`It is not a ${code(SKILL_FILE)} in a folder of its own.`, undefined, ownFolderMend(file))
        : isIgnored(branch, file)
          ? passedOver(
              `An ignore file in ${code(location.path)} matches it.`,
              discovery.ignoreFiles?.evidence,
              UNIGNORE,
            )
          : hindranceOnTheWay(branch, location, discovery, isSkill);
    const isIncidental =
      isTuckedAway(branch) || (isLoose && !isSkillFile(file) && (branch.names.length > 0 || /^readme\./i.test(file)));
    return { spot, path: join(branch.path, file), names: [...branch.names, file], isIncidental, hindrance };
  };

  const candidates = branches.flatMap((branch) => {
    if (branch.files.includes(SKILL_FILE)) return [candidateOf(branch, SKILL_FILE)];
    if (isInsideSkill(branch)) return [];
    const mayBeLoose = takesLoose(branch) || branch.names.length === 0;
    return branch.files
      .filter((file) => isSkillFile(file) || (mayBeLoose && isLooseSkill(registry, branch, file)))
      .map((file) => candidateOf(branch, file));
  });
  const brokenLinks = branches
    .filter((branch) => !isTuckedAway(branch) && !branch.files.includes(SKILL_FILE))
    .flatMap(({ path, files, dangling }) =>
      [...dangling, ...files.filter((file) => !file.includes(".") && linkTargetInTextFile(join(path, file)))].map(
        (name) => join(path, name),
      ),
    );
  return {
    candidates: candidates.filter(({ hindrance, names }) => !hindrance || !names.includes(PACKAGES)),
    brokenLinks,
  };
}

const UNIGNORE = "Take the pattern out of the ignore file.";

function ownFolderMend(file: string): string {
  if (isSkillFile(file)) return `Rename it to ${code(SKILL_FILE)}.`;
  return `Move it to ${code(`${file.replace(/\.md$/, "")}/${SKILL_FILE}`)}.`;
}

function isLooseSkill(registry: Registry, { path }: Branch, file: string): boolean {
  if (!file.endsWith(".md") || file.startsWith(".")) return false;
  return "description" in (contentAt(registry, join(path, file))?.frontmatter.values ?? {});
}

const isInsideSkill: (branch: Branch) => boolean = memoize(
  ({ parent }: Branch) =>
    parent !== undefined && ((parent.names.length > 0 && parent.files.includes(SKILL_FILE)) || isInsideSkill(parent)),
);

function isTuckedAway(branch: Branch): boolean {
  return isInsideSkill(branch) || branch.names.some((name) => name.startsWith(".") || name === PACKAGES);
}

/** A sure hindrance goes before a doubt. */
function hindranceOnTheWay(
  branch: Branch,
  location: SkillLocation,
  discovery: Discovery,
  isSkill: (branch: Branch) => boolean,
): Hindrance | undefined {
  const { names } = branch;
  const line = lineOf(branch);
  const [top, ...above] = line.slice(0, -1);
  const { depth, directFile, hiddenFolders } = discovery;
  const hidden = location.hiddenFolders === undefined ? hiddenFolders : { ...location, value: location.hiddenFolders };
  const isDirect = names.length === 0 && branch.files.includes(SKILL_FILE);
  const hindrances = [
    above.some(isSkill) && needs(discovery.insideSkills, "inside another skill"),
    names.length > 1 && needs(discovery.groupingFolders, "below a grouping folder"),
    depth && names.length > depth.max && passedOver(`It looks only ${depth.max} folders deep.`, depth.evidence),
    names.some((name) => name.startsWith(".")) && needs(hidden, "in a hidden folder"),
    names.slice(0, -1).includes(PACKAGES) && needs(discovery.packageFolders, `in ${code(PACKAGES)}`),
    line.some(({ isLink }) => isLink) && needs(discovery.linkedFolder, "behind a link"),
    isDirect && needs(directFile, `whose file is directly in ${code(location.path)}`),
    top &&
      directFile?.hidesOthers &&
      isSkill(top) &&
      passedOver(
        `The ${code(SKILL_FILE)} directly in ${code(location.path)} ends its search there.`,
        directFile.evidence,
        "Move that file into a folder of its own.",
      ),
  ].filter((one) => typeof one === "object");
  return hindrances.find(({ state }) => state === "passed-over") ?? hindrances[0];
}

function needs(fact: (Pick<Fact, "evidence"> & { value: boolean }) | undefined, where: string): Hindrance | undefined {
  if (!fact) return unconfirmed(`Whether it finds a skill ${where} is not known.`);
  if (fact.value) return undefined;
  const verb = fact.evidence === "reported" ? "is reported not to" : "does not";
  return passedOver(`It ${verb} find a skill ${where}.`, fact.evidence);
}

/**
 * Only ignore files from the skills folder down count. Unlike git, hosts put a file's folder before each of its
 * patterns, so that one further down matches only beside its file, and one at the top matches anywhere.
 */
function ignoreTest({ ignoreFiles }: Discovery): (branch: Branch, file: string) => boolean {
  const patternsFor: (branch: Branch) => string[] = memoize((branch: Branch) => {
    const inherited = branch.parent ? patternsFor(branch.parent) : [];
    const prefix = branch.names.map((name) => `${name}/`).join("");
    const own = (ignoreFiles?.names ?? [])
      .filter((name) => branch.files.includes(name))
      .flatMap((name) => patternsIn(branch.path, name))
      .map((pattern) => pattern.replace(/^(!?)\/?/, (_, negation) => negation + prefix));
    return own.length > 0 ? [...inherited, ...own] : inherited;
  });
  const matcherFor = memoize((patterns: string[]) => matcherOf(patterns));
  return (branch, file) => {
    const patterns = patternsFor(branch);
    return patterns.length > 0 && matcherFor(patterns)([...branch.names, file].join("/"));
  };
}
