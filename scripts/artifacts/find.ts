import { lstatSync } from "node:fs";
import { basename, dirname, join, normalize, relative, resolve } from "node:path";
import picomatch from "picomatch";
import { InputError } from "../errors.ts";
import type { Kind } from "../providers/vocabulary.ts";
import { compareText } from "../values.ts";
import { entriesOf, realPathOf, statOf, withForwardSlashes } from "./disk.ts";
import { linkTargetInTextFile } from "./link-as-text.ts";
import { type Folder, walk } from "./walk.ts";

export interface Found {
  path: string;
  kind: Kind;
  /** The folder that was searched, or the named file's own. */
  root: string;
  /** The name by which a host meets the file. */
  fileName: string;
  nestedSkills: string[];
}

export interface FindOptions {
  kind?: Kind | undefined;
  warn(message: string): void;
}

const SKILL_FILE = "SKILL.md";

/** Everything that the paths and globs lead to, each once, parents first. No inputs: the working folder. */
export function findArtifacts(inputs: readonly string[], options: FindOptions): Found[] {
  const found = inputs.length === 0 ? search(".", options) : inputs.flatMap((input) => findIn(input, options));
  const unique = new Map<string, Found>();
  for (const one of found) {
    const key = join(realPathOf(dirname(one.path)) ?? dirname(one.path), basename(one.path));
    if (!unique.has(key)) unique.set(key, one);
  }
  const order = ({ path }: Found): string =>
    `${withForwardSlashes(dirname(resolve(path))).replaceAll("/", "\u0001")}\u0000${basename(path)}`;
  return [...unique.values()]
    .map((one) => ({ one, key: order(one) }))
    .sort((a, b) => compareText(a.key, b.key))
    .map(({ one }) => one);
}

function findIn(input: string, options: FindOptions): Found[] {
  const path = normalize(input);
  if (statOf(path)?.isDirectory()) return inFolder(path, options);
  if (exists(path)) return [namedFile(path, options)];
  if (picomatch.scan(withForwardSlashes(input)).isGlob) return matching(withForwardSlashes(input), options);
  throw new InputError(`${input}: no such file or folder`);
}

function exists(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
}

/** A skill's own folder stands for that skill alone, even if it holds others as templates. */
function inFolder(path: string, options: FindOptions): Found[] {
  const found = search(path, options);
  const own = found.filter((one) => one.kind === "skill" && relative(path, dirname(one.path)) === "");
  return path !== "." && own.some(({ fileName }) => isSkillFile(fileName)) ? own : found;
}

function namedFile(path: string, options: FindOptions): Found {
  const root = dirname(path);
  const names = entriesOf(root)?.map(({ name }) => name) ?? [];
  // Where the file system ignores case, the name that was typed may not be the file's.
  const typed = basename(path);
  const name = names.includes(typed)
    ? typed
    : (names.find((one) => one.toLowerCase() === typed.toLowerCase()) ?? typed);
  const kind = options.kind ?? kindByName(name) ?? (linkTargetInTextFile(path) ? "skill" : undefined);
  if (!kind) throw new InputError(`${path}: cannot tell what kind of file this is; say so with --kind`);
  const fileName = kind === "skill" && !isSkillFile(name) ? SKILL_FILE : name;
  const nestedSkills = isSkillFile(name)
    ? (search(root, options).find((one) => one.path === join(root, name))?.nestedSkills ?? [])
    : [];
  return { path: join(root, name), kind, root, fileName, nestedSkills };
}

function kindByName(name: string): Kind | undefined {
  if (isSkillFile(name)) return "skill";
  if (name.endsWith(".mdc")) return "rule";
  return name === "AGENTS.md" ? "instructions" : undefined;
}

function matching(glob: string, options: FindOptions): Found[] {
  const pattern = glob.replace(/^(?:\.\/)+/, "").replace(/\/+$/, "");
  const base = picomatch.scan(pattern).base || ".";
  const isMatch = picomatch(pattern, { dot: true });
  const isInMatch = (path: string): boolean =>
    isMatch(withForwardSlashes(path)) || (dirname(path) !== path && isInMatch(dirname(path)));
  const found = statOf(base)?.isDirectory()
    ? search(normalize(base), options).filter(({ path }) => isInMatch(path))
    : [];
  if (found.length === 0) throw new InputError(`${glob}: matches no skill`);
  return found;
}

function search(root: string, { warn }: FindOptions): Found[] {
  const found: Found[] = [];
  const skills = new Map<Folder, Found>();
  const enclosingSkill = (folder: Folder | undefined): Found | undefined =>
    folder && (skills.get(folder) ?? enclosingSkill(folder.parent));
  const folders = walk(root, {
    followsLinksIn: (folder) => !skillFileIn(folder) && !enclosingSkill(folder.parent),
    onUnreadable: (path, cause) => warn(`${path}: not searched: ${cause}`),
  });
  for (const folder of folders) {
    const outer = enclosingSkill(folder.parent);
    const fileName = skillFileIn(folder);
    // A page about skills is often called skill.md.
    const isPage =
      fileName !== SKILL_FILE && (outer !== undefined || /^(?:docs?|references?|wiki)$/.test(basename(folder.path)));
    if (fileName && !isPage) {
      const skill: Found = { path: join(folder.path, fileName), kind: "skill", root, fileName, nestedSkills: [] };
      outer?.nestedSkills.push(withForwardSlashes(relative(dirname(outer.path), skill.path)));
      skills.set(folder, skill);
      found.push(skill);
    } else if (!outer) {
      for (const path of brokenFolderLinks(folder))
        found.push({ path, kind: "skill", root, fileName: SKILL_FILE, nestedSkills: [] });
    }
  }
  return found;
}

function isSkillFile(name: string): boolean {
  return name.toLowerCase() === SKILL_FILE.toLowerCase();
}

function skillFileIn({ files }: Folder): string | undefined {
  return (files.find(({ name }) => name === SKILL_FILE) ?? files.find(({ name }) => isSkillFile(name)))?.name;
}

/** Links to a skill's folder, or to a whole skills folder, that dangle or were checked out as text. */
function brokenFolderLinks(folder: Folder): string[] {
  const holdsSkills = basename(resolve(folder.path)) === "skills";
  return folder.files
    .filter(({ name }) => !name.includes(".") && (holdsSkills || name === "skills"))
    .map((entry) => ({ entry, path: join(folder.path, entry.name) }))
    .filter(({ entry, path }) => (entry.isSymbolicLink() ? !statOf(path) : linkTargetInTextFile(path)))
    .map(({ path }) => path);
}
