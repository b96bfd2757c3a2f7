import { isMap } from "../../util/values.ts";
import { decodeByGuess, withLineFeeds, withoutMark } from "./decode.ts";
import type { Fenced } from "./fences.ts";
import type { Fields } from "./values.ts";
import { parseYaml12 } from "./yaml/engines.ts";

const OPENING = /^[ \t]*-{3,}[^\n]{0,20}\n/m;
const CLOSING = /^[ \t]*(?:-{3,}|\.\.\.[ \t]*$)[^\n]*\n?/m;
const KEY = /^([A-Za-z_][\w.-]*)[ \t]*:/;
const MAX_PREAMBLE_LENGTH = 2000;

/** Finds what was meant as frontmatter although its fences are late, misspelled or unclosed. */
export function findFrontmatter(written: string): Fenced | undefined {
  const text = withLineFeeds(withoutMark(written));
  const opened = OPENING.exec(text.slice(0, MAX_PREAMBLE_LENGTH));
  if (!opened) return undefined;
  const rest = text.slice(opened.index + opened[0].length);
  const closed = CLOSING.exec(rest) ?? /\n\n|$/.exec(rest);
  const yaml = rest.slice(0, closed?.index);
  // Further down, three hyphens are more often a rule across the page.
  const isFirst = text.slice(0, opened.index).trim() === "";
  if (!(isFirst ? /^[ \t]*["']?[\w-]+["']?[ \t]*:/m : /^(?:name|description):/m).test(yaml)) return undefined;
  return { yaml: yaml.replace(/\n$/, ""), body: rest.slice(yaml.length + (closed?.[0].length ?? 0)) };
}

/** The file as plain UTF-8 with exact fences, for finding what else is wrong with it. */
export function mended(bytes: Uint8Array): { bytes: Uint8Array; yaml?: string } {
  const text = decodeByGuess(bytes);
  const found = findFrontmatter(text);
  return { bytes: Buffer.from(found ? `---\n${found.yaml}\n---\n${found.body}` : text), yaml: found?.yaml };
}

/** The fields that the author of broken YAML meant: each entry is parsed alone, or else taken as text. */
export function salvageFields(yaml: string): Fields {
  const entries: { key: string; lines: string[] }[] = [];
  const margin = /^[ \t]*(?=[^\s#])/m.exec(yaml.slice(0, MAX_PREAMBLE_LENGTH))?.[0] ?? "";
  for (const written of yaml.split("\n")) {
    const line = written.startsWith(margin) ? written.slice(margin.length) : written;
    const key = KEY.exec(line.trimStart())?.[1];
    const isStray = (key === "name" || key === "description") && !entries.some((entry) => entry.key === key);
    if (key && (KEY.test(line) || isStray)) entries.push({ key, lines: [line.trimStart()] });
    else entries.at(-1)?.lines.push(line.replace(/^\t+/, (tabs) => "  ".repeat(tabs.length)));
  }
  const fields = entries.flatMap(({ key, lines }) => {
    const entry = lines.join("\n");
    const parsed = parseYaml12(entry)?.value;
    const text = entry.slice(entry.indexOf(":") + 1).replace(/\s+/g, " ");
    // A broken collection is left out: as text, it would be blamed for its type too.
    const isCollection = /^[^:]*:\s*$/.test(lines[0] ?? "") && key !== "name" && key !== "description";
    const value = isMap(parsed) ? parsed[key] : isCollection ? null : text.trim();
    return value === null || value === undefined ? [] : [[key, value]];
  });
  return Object.fromEntries(fields);
}
