import type { Fields } from "../values.ts";
import { memoizeParser } from "./parsed.ts";

// Control characters, tabs, marks and every line break but the line feed: parsers disagree about them all.
const UNUSUAL = /[^\n -~\u00A1-\u2027\u202A-\uD7FF\uE000-\uFEFE\uFF00-\uFFFD\u{10000}-\u{10FFFF}]/u;
const LINE = /^( *)(?:-|([A-Za-z][\w-]{0,99}):)(?: +(.*))?$/;
const KEYWORD = /^(?:true|false|null)$/i;
// What no parser takes for a number: a letter, a slash, a version, a date, or digits and a letter that no number has.
const TEXT_START = /^(?:[\p{L}/]|\d+\.\d+\.\d|\d{4}-\d\d-\d\d$|\d.*[g-np-su-wyG-NP-SU-WY])/u;
const DECIMAL = /^(?:0|[1-9]\d{0,8})(?:\.\d{1,6})?$/;

/**
 * Reads frontmatter so plain that every parser agrees on it: keys with one-line values, and one level of map or list
 * below a key. Most real skills are like that, and this is many times faster than a parser. Otherwise undefined.
 * A date stays text, as in YAML 1.2.
 */
export function parseSimple(yaml: string): Fields | undefined {
  // Hosts cut at the fences with or without the line breaks, which makes no difference here.
  return remembered(yaml.slice(yaml.startsWith("\n") ? 1 : 0, yaml.endsWith("\n") ? -1 : undefined));
}

const remembered = memoizeParser(parseLines);

function parseLines(yaml: string): Fields | undefined {
  if (UNUSUAL.test(yaml)) return undefined;
  const root = new Map<string, unknown>();
  let open: { key: string; indent?: string; children?: unknown[] | Fields } | undefined;
  for (const line of yaml.split("\n")) {
    if (line === "") continue;
    const [, indent, key, written] = LINE.exec(line) ?? [];
    if (indent === undefined || KEYWORD.test(key ?? "")) return undefined;
    const value = written ? simpleValue(written) : null;
    if (value === undefined) return undefined;
    if (key && indent === "") {
      if (root.has(key)) return undefined;
      root.set(key, value);
      open = value === null ? { key } : undefined;
      continue;
    }
    if (!open || value === null) return undefined;
    open.indent ??= indent;
    open.children ??= key ? {} : [];
    if (indent !== open.indent) return undefined;
    if (Array.isArray(open.children)) {
      if (key) return undefined;
      open.children.push(value);
    } else {
      if (!key || key in open.children) return undefined;
      open.children[key] = value;
    }
    root.set(open.key, open.children);
  }
  return root.size > 0 ? Object.fromEntries(root) : undefined;
}

function simpleValue(written: string): string | number | boolean | string[] | undefined {
  if (isText(written)) return written;
  if (written === "true" || written === "false") return written === "true";
  if (DECIMAL.test(written)) return Number(written);
  if (/^"[^"\\]*"$/.test(written)) return written.slice(1, -1);
  const inner = written.slice(1, -1);
  if (written.length > 1 && written.startsWith("'") && written.endsWith("'")) {
    return inner.replaceAll("''", "").includes("'") ? undefined : inner.replaceAll("''", "'");
  }
  if (!written.startsWith("[") || !written.endsWith("]") || /[[\]{}:?]/.test(inner)) return undefined;
  const items = inner.split(/, ?/);
  return items.every(isText) ? items : undefined;
}

function isText(written: string): boolean {
  return TEXT_START.test(written) && !/: | #|[: ]$/.test(written) && !KEYWORD.test(written);
}
