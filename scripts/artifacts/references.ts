import { posix } from "node:path";
import type { Registry } from "../providers/registry.ts";
import { cuesOn } from "./body/cues.ts";
import type { Page } from "./page.ts";
import type { Lookup, SkillFolder } from "./skill-folder.ts";

/** A place where a page points to a file. */
export interface Reference {
  page: Page;
  offset: number;
  /** As typed, without any fragment. */
  target: string;
  /** A Markdown link, or a path in running text or a code span. */
  form: "link" | "mention";
  lookup: Lookup;
  /** Where the page is, relative to the skill's folder. */
  from: string;
}

// In both, the first group is what leads up to the target.
const LINK =
  /(\]\([ \t]*)(?:<([^<>\r\n]{1,400})>|((?:[^\s()<>]|\([^\s()]{0,80}\)){1,400}))(?:[ \t]+["'][^\r\n]{0,200}?["'])?[ \t]*\)/y;
const DEFINITION = /^( {0,3}\[[^\]^\r\n][^\]\r\n]{0,200}\]:[ \t]+<?)([^\s<>]{1,400})>?(?:[ \t]+["'(].*)?[ \t]*$/gm;
export const MENTION =
  /(?<![\w./\\~$<>{}[\]*:%-])(?:\.{1,2}\/){0,8}(?:[\w.-]{1,80}\/){0,8}[\w-][\w.-]{0,80}\.[A-Za-z]\w{0,7}(?![\w/*<{-]|\.\w)/y;
/** A path that needs no normalising, and so cannot leave the folder. */
const PLAIN_PATH = /^(?:[\w-][\w.-]*\/)*[\w-][\w.-]*$/;

const ADDRESS = /^(?:[a-z][a-z\d+.-]+:|\/\/|www\.|#|[\w.+-]+@)|^[\w.-]+\.(?:com|org|net|io|dev|ai)(?:\/|$)/i;
const STAND_IN = /[{}<>$*[\]|…]|\.\.\.|(?:^|\/)path\/to\/|XXX|NNN|YYYY|\b(?:script|file|skill)[_-]name\b/;
const ON_ONE_MACHINE = /^(?:~\/|\/(?:Users|home)\/|[A-Za-z]:[\\/]|file:\/\/\/)/;
/** Names that a skill uses for files of the user's project, whatever it holds itself. */
const PROJECT_FILE = /^(?:skill|readme|changelog|license|agents|claude|contributing|security|design|todo)\.\w+$/i;
export function instructionFiles(registry: Registry): Set<string> {
  return new Set(
    registry.providers.flatMap(
      ({ kinds }) => kinds.instructions?.locations.map(({ path }) => posix.basename(path)) ?? [],
    ),
  );
}

/** The folder in which the specification has a skill keep pages for the model. */
const PAGE_FOLDER = /^(?:\.\/)?references?\//;

const RUNS = /\b(?:run|execute|python3?|node|bash|sh|tsx|ruby|pwsh) [`"]?$/i;

/** `from` is the page's folder within the skill. Without a folder, only references that leave the folder are judged. */
export function referencesIn(
  registry: Registry,
  page: Page,
  from: string,
  skillFolder: SkillFolder | undefined,
  folderName: string,
): Reference[] {
  if (page.start === page.end) return [];
  const cues = cuesOn(registry, page);
  const resolve = (target: string, base: string): Lookup | undefined => {
    if (base === "" && PLAIN_PATH.test(target)) return skillFolder?.lookUp(target);
    const path = posix.join(folderName, base, target);
    if (path !== folderName && !path.startsWith(`${folderName}/`)) return { status: "outside" };
    return skillFolder?.lookUp(path.slice(folderName.length));
  };
  const isTop = from === "." || from === "";
  // Models try a path both from the page that names it and from the skill's folder.
  const lookUp = (target: string): Lookup | undefined => {
    if (ON_ONE_MACHINE.test(target)) return { status: "outside" };
    if (isTop) return resolve(target, "");
    const tries = [resolve(target, from), resolve(target, "")];
    return (
      tries.find((one) => one?.status === "found") ?? tries.find((one) => one?.status === "wrong-case") ?? tries[0]
    );
  };

  const references: Reference[] = [];
  const links = page.matchesAt(cues.link, LINK).concat(cues.definition.length > 0 ? page.matches(DEFINITION) : []);
  const withinLinks = new Set<number>();
  for (const match of links) {
    const written = match[2] ?? match[3] ?? "";
    const offset = match.index + (match[1] ?? "").length + Number(match[3] === undefined && match[0].startsWith("]"));
    withinLinks.add(offset).add(match.index);
    const target = written.replace(/[#?].*/, "");
    const lookup = isFilePath(target) ? lookUp(decoded(target)) : undefined;
    if (!lookup || (lookup.status === "missing" && !/[./]/.test(target))) continue;
    if (lookup.status === "found" || (page.contextAt(offset).in === "prose" && !isIndexing(page, match))) {
      references.push({ page, offset, target, form: "link", lookup, from });
    }
  }

  for (const { target, offset } of skillFolder ? mentionsIn(page) : []) {
    if (isTop && !mayBeOwnFile(target, skillFolder)) continue;
    if (withinLinks.has(offset) || withinLinks.has(offset + target.length) || STAND_IN.test(target)) continue;
    const lookup = lookUp(target);
    if (lookup && (lookup.status === "found" || isBrokenMention(registry, page, offset, target, lookup, skillFolder))) {
      references.push({ page, offset, target, form: "mention", lookup, from });
    }
  }
  return references.sort((a, b) => a.offset - b.offset);
}

/** A mention starts a word that has an ending, so `MENTION` is tried only there, and not at every character. */
export function mentionsIn(page: Page): { target: string; offset: number }[] {
  const { text } = page.source;
  const mentions = [];
  let end = page.start;
  for (let dot = text.indexOf(".", end); dot >= 0; dot = text.indexOf(".", end)) {
    end = dot + 1;
    if (!isLetter(text.charCodeAt(end))) continue;
    let offset = dot;
    while (offset > page.start && isInPath(text.charCodeAt(offset - 1))) offset--;
    while (isInPath(text.charCodeAt(end))) end++;
    MENTION.lastIndex = offset;
    if (offset < page.end && MENTION.test(text))
      mentions.push({ target: text.slice(offset, MENTION.lastIndex), offset });
  }
  return mentions;
}

function isLetter(unit: number): boolean {
  return (unit >= 0x41 && unit <= 0x5a) || (unit >= 0x61 && unit <= 0x7a);
}

/** A letter, `_`, or one of `-./` and the digits, which follow each other. */
function isInPath(unit: number): boolean {
  return isLetter(unit) || (unit >= 0x2d && unit <= 0x39) || unit === 0x5f;
}

/** Most words with an ending are code, such as `os.path`, or files of the user's project. */
function mayBeOwnFile(target: string, skillFolder: SkillFolder | undefined): boolean {
  const slash = target.indexOf("/");
  if (slash < 0) return skillFolder?.mayHold(target) === true;
  return !PLAIN_PATH.test(target) || PAGE_FOLDER.test(target) || skillFolder?.mayHold(target.slice(0, slash)) === true;
}

function isFilePath(target: string): boolean {
  if (target === "" || STAND_IN.test(target)) return false;
  // Any other absolute path is a route on some web site.
  return ON_ONE_MACHINE.test(target) || !(ADDRESS.test(target) || target.startsWith("/"));
}

/** `handlers[kind](event.data)` has the form of a link. */
function isIndexing(page: Page, { index, 0: text }: RegExpExecArray): boolean {
  return text.startsWith("]") && !/(?:^|[^\w\]\\])\[/.test(page.source.around(index, index, 400).before);
}

function decoded(target: string): string {
  try {
    return decodeURIComponent(target);
  } catch {
    return target;
  }
}

/** A bare path may mean a file of the user's project, so it counts only where it clearly means the skill's own. */
function isBrokenMention(
  registry: Registry,
  page: Page,
  offset: number,
  target: string,
  { status }: Lookup,
  skillFolder?: SkillFolder,
): boolean {
  // Projects have a folder of scripts too, so it is the skill's only if the skill has one, and says to run this.
  const isScript = /^(?:\.\/)?scripts\//.test(target) && skillFolder?.lookUp("scripts").status === "found";
  // The same goes for a folder whose name is not quite the specification's.
  const isPage =
    PAGE_FOLDER.test(target) && (target.includes("references/") || skillFolder?.lookUp("reference").status === "found");
  const meansOwnFile =
    status === "wrong-case"
      ? !PROJECT_FILE.test(target) && !registry.table(instructionFiles).has(target)
      : isScript || isPage || (status === "outside" && /^\.\.\/.*(?:SKILL\.md|references\/.*\.md)$/.test(target));
  if (!meansOwnFile) return false;
  const context = page.contextAt(offset).in;
  const { before, after } = page.source.around(offset, offset);
  const isRun = RUNS.test(before) && !/\b(?:project|repo|repository)\b|\bif (?:it|there|present)/i.test(before + after);
  if (isScript && status === "missing" && !isRun) return false;
  const isAnotherSkills = /(?:'s|’s|\bskill|`\/?[\w-]+:[\w-]+`)\s+[`*]*$/.test(before);
  return (
    !isAnotherSkills &&
    (context === "prose" ||
      context === "code-span" ||
      (context === "code-block" && isScript && isRun && status === "wrong-case")) &&
    !/\b(?:e\.g\.|examples?\b|such as|like\b|create|save|write|move|update|append)/i.test(before)
  );
}
