import { lstatSync } from "node:fs";
import { basename, dirname, join, normalize, relative, resolve } from "node:path";
import type { Registry } from "../providers/registry.ts";
import type { Provider } from "../providers/schema/provider.ts";
import type { Kind } from "../providers/vocabulary.ts";
import { entriesOf, realPathOf, statOf, withForwardSlashes } from "../util/disk.ts";
import { InputError } from "../util/errors.ts";
import * as packages from "../util/packages.ts";
import { compareText } from "../util/values.ts";
import type { Folder } from "../util/walk.ts";
import { walk } from "../util/walk.ts";
import { type Classified, classifyByContent, contentAt, recognize } from "./classify/classify.ts";
import { linkTargetInTextFile } from "./link-as-text.ts";
import { enclosingPlugin, isSkillFile, SKILL_FILE, search, skillAt } from "./search.ts";

export interface Found extends Classified {
  path: string;
  /** The folder that was searched, or the named file's own. */
  root: string;
  /** The name by which a host meets the file. */
  fileName: string;
  nestedSkills: string[];
  /** The listing of its folder, where a search came upon it. */
  listing?: Folder | undefined;
}

export interface FindOptions {
  registry: Registry;
  /** The kind of each named file; in a search, the only kind to keep. */
  kind?: Kind | undefined;
  from?: Provider | undefined;
  isIgnored?(path: string): boolean;
  /** A glob may match nothing. */
  allowEmpty?: boolean | undefined;
  warn(message: string): void;
  onPassedOver?(paths: readonly string[]): void;
}

/** Everything that the paths and globs lead to, each once, parents first. No inputs: the working folder. */
export function findArtifacts(inputs: readonly string[], options: FindOptions): Found[] {
  const found = (inputs.length === 0 ? ["."] : inputs).flatMap((input) => findIn(input, options));
  const unique = new Map<string, Found>();
  for (const one of found) {
    const folder = one.listing?.real ?? realPathOf(dirname(one.path)) ?? dirname(one.path);
    const key = `${folder}/${basename(one.path)}/${one.kind}`;
    if (!unique.has(key)) unique.set(key, options.from ? { ...one, dialects: [options.from] } : one);
  }
  options.onPassedOver?.([]);
  const order = ({ path, kind }: Found): string =>
    `${withForwardSlashes(dirname(resolve(path))).replaceAll("/", "\u0001")}\u0000${basename(path)}\u0000${kind}`;
  return [...unique.values()]
    .map((one) => ({ one, key: order(one) }))
    .sort((a, b) => compareText(a.key, b.key))
    .map(({ one }) => one);
}

function findIn(input: string, options: FindOptions): Found[] {
  const path = normalize(input);
  if (statOf(path)?.isDirectory()) return inFolder(path, options);
  if (exists(path)) return namedFile(path, options);
  if (packages.picomatch().scan(withForwardSlashes(input)).isGlob) return matching(withForwardSlashes(input), options);
  throw new InputError(`${input}: no such file or folder`, { cause: input });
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
  const found = ofKind(path, options);
  const own = found.filter((one) => one.kind === "skill" && isSkillFile(basename(one.path)) && isAtTop(one));
  return own.length > 0 && relative(".", path) !== "" ? own : found;
}

function isAtTop({ listing }: Found): boolean {
  return listing !== undefined && listing.parent === undefined;
}

/** A folder that is nobody's, such as `my-agents`, is taken to hold the kind that the user says. */
function ofKind(root: string, { registry, kind, warn, isIgnored }: FindOptions): Found[] {
  const all = search(registry, root, warn).filter(
    (one) => !isIgnored?.(one.path) || (isAtTop(one) && basename(one.path) === SKILL_FILE),
  );
  if (kind === undefined || kind === "skill" || all.length > 0)
    return all.filter((one) => kind === undefined || one.kind === kind);
  const ending = kind === "hooks" || kind === "mcp" ? /\.(?:jsonc?|toml)$/ : /\.(?:md|toml)$/;
  return [...walk(root, { followsLinksIn: () => false, onUnreadable() {} })].flatMap(({ path, files }) =>
    files
      .filter(({ name }) => ending.test(name) && !/^(?:README|COMPAT)\.md$/i.test(name))
      .map(({ name }) => ({ path: join(path, name), kind, dialects: [], root, fileName: name, nestedSkills: [] })),
  );
}

function namedFile(typed: string, { registry, kind, warn }: FindOptions): Found[] {
  const root = dirname(typed);
  const names = entriesOf(root)?.map(({ name }) => name) ?? [];
  // Where the file system ignores case, the name that was typed may not be the file's.
  const name =
    [basename(typed), ...names.filter((one) => one.toLowerCase() === basename(typed).toLowerCase())].find((one) =>
      names.includes(one),
    ) ?? basename(typed);
  const path = join(root, name);
  const known = name === SKILL_FILE ? [] : recognize(registry, path, enclosingPlugin(registry, root));
  const isSkill = kind
    ? kind === "skill"
    : known.length === 0 && (isSkillFile(name) || linkTargetInTextFile(path) !== undefined);
  if (isSkill && isSkillFile(name))
    return [
      search(registry, root, warn).find((one) => one.path === path && one.kind === "skill") ??
        skillAt(path, name, root),
    ];
  if (isSkill) return [skillAt(path, SKILL_FILE, root)];

  const all = kind
    ? [known.find((one) => one.kind === kind) ?? { kind, dialects: [] }]
    : known.length > 0
      ? known
      : classifyByContent(registry, path, contentAt(registry, path));
  return all.map((one) => ({
    ...one,
    path,
    root,
    fileName: one.kind === "skill" ? SKILL_FILE : name,
    nestedSkills: [],
  }));
}

function matching(glob: string, options: FindOptions): Found[] {
  const pattern = glob.replace(/^(?:\.\/)+/, "").replace(/\/+$/, "");
  const base = packages.picomatch().scan(pattern).base || ".";
  const isMatch = packages.picomatch()(pattern, { dot: true });
  const isInMatch = (path: string): boolean =>
    isMatch(withForwardSlashes(path)) || (dirname(path) !== path && isInMatch(dirname(path)));
  const found = statOf(base)?.isDirectory()
    ? ofKind(normalize(base), options).filter(({ path }) => isInMatch(path))
    : [];
  if (found.length === 0 && !options.allowEmpty) throw new InputError(`${glob}: matches nothing to audit`);
  return found;
}
