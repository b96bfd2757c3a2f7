/** A SKILL.md at the root of a repository shares its folder with much that is not part of it. */

import { basename, dirname, relative, resolve } from "node:path";
import type { Registry } from "../providers/registry.ts";
import { withForwardSlashes } from "../util/disk.ts";
import type { Folder } from "../util/walk.ts";
import { REPOSITORY_MARKS } from "./ancestors.ts";
import type { Artifact } from "./artifact.ts";
import { isFixtureName, TEST_FOLDER } from "./fixtures.ts";
import type { Page } from "./page.ts";
import { instructionFiles } from "./references.ts";
import { SKILL_FILE } from "./search.ts";
import type { ShippedFile, SkillFolder } from "./skill-folder.ts";

/** The folders that the specification gives a skill. */
export const SKILL_SUBFOLDER = /^(?:scripts|references?|assets)$/;

const FOR_PEOPLE = /^(?:readme|change(?:log|s)|release[-_]notes|contributing|code_of_conduct|licen[cs]e)\b[^/]*$/i;
const PROJECT_NOTES = /^(?:docs?\/|[A-Z][A-Z\d_-]*\.md$)/;

/** Whether a search goes on into a skill's folder as into any repository. One in a `skills` folder is an installed skill. */
export function isSearchedAsRepository({ path: folder, names }: Folder): boolean {
  if (!REPOSITORY_MARKS.some((mark) => names.includes(mark))) return false;
  return resolve(folder) === resolve() || basename(dirname(resolve(folder))) !== "skills";
}

/** What is there for work on the repository: hidden folders, tests and instruction files. `path` is from the root. */
function isForWorkOnRepository(registry: Registry, path: string): boolean {
  const [first = "", ...below] = path.split("/");
  if (below.length === 0) return registry.table(instructionFiles).has(first);
  return first.startsWith(".") || TEST_FOLDER.test(first);
}

/**
 * Whether a page that a root skill leads to is its own. The project's notes link to each other without end, so they
 * count only where SKILL.md itself names them.
 */
export function isOwnPage(registry: Registry, folder: SkillFolder, path: string, isNamedBySkill: boolean): boolean {
  if (isForWorkOnRepository(registry, path) || FOR_PEOPLE.test(path) || isInOtherSkill(folder, path)) return false;
  return isNamedBySkill || !PROJECT_NOTES.test(path);
}

/** A root skill has the specification's folders, and whatever else at the root its pages name. */
export function ownFiles(registry: Registry, folder: SkillFolder, pages: readonly Page[]): ShippedFile[] {
  const isNamed = (path: string): boolean => pages.some(({ source }) => source.text.includes(path));
  return folder.files((path) => {
    if (isForWorkOnRepository(registry, path) || FOR_PEOPLE.test(path)) return false;
    const [first = "", ...below] = path.split("/");
    if (below.length === 0) return path.toLowerCase() === SKILL_FILE.toLowerCase() || isNamed(path);
    if (path.endsWith("/") && isInOtherSkill(folder, path)) return false;
    return path !== `${first}/` || SKILL_SUBFOLDER.test(first) || isNamed(path);
  });
}

/**
 * Which paths go into a copy of a root skill. Its scripts may need any code of the repository, so all stays but what is
 * for work on the repository and the files and folders that are kept `apart`. What the skill links to stays in any case.
 */
export function isCopiedWith(skill: Artifact, apart: readonly string[]): (path: string) => boolean {
  const { registry, folder = "", references } = skill;
  const others = new Set(apart.map((path) => withForwardSlashes(relative(folder, resolve(path)))));
  const linked = references.flatMap(({ form, lookup }) =>
    "path" in lookup && (form === "link" || lookup.path.includes("/")) ? lookup.path : [],
  );
  return (path) =>
    !(others.has(path.replace(/\/$/, "")) || isForWorkOnRepository(registry, path)) ||
    linked.some((one) => `${one}/`.startsWith(path));
}

/** A SKILL.md among the templates is no other skill, but something that this one hands out. */
function isInOtherSkill(folder: SkillFolder, path: string): boolean {
  const names = path.split("/").slice(0, -1);
  const end = names.findIndex((_, index) => folder.holds([...names.slice(0, index + 1), SKILL_FILE].join("/")));
  return end >= 0 && !names.slice(0, end).some(isFixtureName);
}
