/** The one rule for which files are test fixtures or templates. docs/files.md gives it with examples. */

import { basename, dirname, join, posix, relative, resolve, sep } from "node:path";
import type { Registry } from "../providers/registry.ts";
import { KINDS, type Kind } from "../providers/vocabulary.ts";
import { isWithin, statOf, withForwardSlashes } from "../util/disk.ts";
import { repositoryRoot } from "./ancestors.ts";
import { contentAt } from "./classify/classify.ts";
import { partsOfPlugin } from "./classify/plugin.ts";
import { meantEntry, textOf } from "./frontmatter/frontmatter.ts";
import { SKILL_FILE } from "./search.ts";

/** Such a folder also holds code that people work on, with instructions of its own. */
export const TEST_FOLDER = /^_*tests?_*$/i;
const SPECIMEN_FOLDER = /^_*(?:(?:tests?[-_]?)?fixtures?|test[-_]?data|(?:skill[-_])?templates?)_*$/i;
/** As in `mcp.example.json`. */
export const SPECIMEN_SETTINGS = /[._-](?:example|sample|template)\.jsonc?$/i;
/** Most paths have none of the words, and need no closer look. */
const ANY_WORD = /test|fixture|template|example|sample/i;

/** Without a kind, the question is about all that a folder could hold. */
export interface FixtureCandidate {
  path: string;
  kind?: Kind | undefined;
}

export function isFixtureName(name: string): boolean {
  return TEST_FOLDER.test(name) || SPECIMEN_FOLDER.test(name);
}

/** Whether a search of `root` passes over it. Only names below `root` count, so whatever the user names is taken. */
export function isFixture(registry: Registry, root: string, { path, kind }: FixtureCandidate): boolean {
  if (!ANY_WORD.test(path)) return false;
  const [top, file] = [resolve(root), resolve(path)];
  if (!isWithin(top, file) || (isFixtureName(basename(top)) && repositoryRoot(top) !== top)) return false;
  let mark = top;
  for (const name of relative(top, file).split(sep)) {
    mark = join(mark, name);
    const isFile = kind !== undefined && mark === file;
    const isMarked = isFile ? SPECIMEN_SETTINGS.test(name) : isFixtureName(name);
    if (isMarked && !isReal(registry, { top, mark, file, kind })) return true;
  }
  return false;
}

/** Absolute paths: the searched folder, the one with the telling name, and the file. */
interface Way {
  top: string;
  mark: string;
  file: string;
  kind: Kind | undefined;
}

function isReal(registry: Registry, way: Way): boolean {
  return (
    isInHostFolder(registry, way) ||
    guidesWorkOnTests(way) ||
    isSkillOfThatName(registry, way.mark) ||
    isPluginOfThatName(registry, way.mark) ||
    isCategory(registry, way)
  );
}

/** For each kind, the folders that providers read it from, such as `.claude/skills`, and a plugin's `commands`. */
function foldersByKind(registry: Registry): Map<Kind | undefined, string[]> {
  const foldersOf = (kind: Kind): string[] =>
    registry.providers
      .flatMap(({ kinds }) => kinds[kind]?.locations ?? [])
      .flatMap(({ path, files }) => (files || kind === "skill" ? path.replace("~/", "") : []));
  return new Map(KINDS.map((kind) => [kind, [...new Set(foldersOf(kind))]]));
}

/** Hosts load what is there, whatever it is called. */
function isInHostFolder(registry: Registry, { mark, kind }: Way): boolean {
  const path = withForwardSlashes(mark);
  const folders = registry.table(foldersByKind).get(kind) ?? [];
  return folders.some((folder) => folder.startsWith(".") && path.includes(`/${folder}/`));
}

/** `tests/AGENTS.md` and `tests/.claude/` are read by a host that works there. */
function guidesWorkOnTests({ mark, file, kind }: Way): boolean {
  return TEST_FOLDER.test(basename(mark)) && (kind === "instructions" || relative(mark, file).startsWith("."));
}

/** A blank to be copied has a name that stands in for the copy's. A real skill has its folder's, at times with a prefix. */
function isSkillOfThatName(registry: Registry, folder: string): boolean {
  const content = contentAt(registry, join(folder, SKILL_FILE));
  if (!content) return false;
  const own = basename(folder).toLowerCase();
  const name = textOf(meantEntry(content.frontmatter, "name"))?.toLowerCase() ?? own;
  return TEST_FOLDER.test(own) || name.split(/[-:]/).at(-1) === own || name === own;
}

function isPluginOfThatName(registry: Registry, folder: string): boolean {
  return basename(dirname(folder)) === "plugins" || partsOfPlugin(registry, folder).length > 0;
}

/** In `skills/` or a plugin's `commands/`, a folder called `test` groups what is about tests. Inside a skill it does not. */
function isCategory(registry: Registry, { top, mark, file, kind }: Way): boolean {
  if (mark === file) return false;
  const names = (registry.table(foldersByKind).get(kind) ?? []).map((folder) => posix.basename(folder));
  // The name of a repository, and of the folders around it, says nothing of what it holds.
  const end = repositoryRoot(top) ?? (top !== resolve() && isWithin(resolve(), top) ? resolve() : dirname(top));
  let isInSkill = false;
  for (let folder = dirname(mark); isWithin(end, folder); folder = dirname(folder)) {
    const parts = partsOfPlugin(registry, folder).filter((part) => part.kind === kind && part.path !== folder);
    if (parts.some(({ path }) => isWithin(path, file) && (!isInSkill || isWithin(mark, path)))) return true;
    if (folder === end) break;
    isInSkill ||= statOf(join(folder, SKILL_FILE)) !== undefined;
    if (!isInSkill && names.includes(basename(folder))) return true;
  }
  return false;
}
