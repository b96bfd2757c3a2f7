import type { Fields } from "../values.ts";

// Control characters, tabs, marks and every line break but the line feed: parsers disagree about them all.
const UNUSUAL = /[^\n -~\u00A1-\u2027\u202A-\uD7FF\uE000-\uFEFE\uFF00-\uFFFD\u{10000}-\u{10FFFF}]/u;
const LINE = /^( *)(?:-|([A-Za-z][\w-]{0,99}):)(?: +(.*))?$/;
const KEYWORD = /^(?:true|false|null)$/i;
const WORD = /^[A-Za-z][\w ./-]*$/;

/**
 * Reads frontmatter so plain that every parser agrees on it: keys with one-line values, and one level of map or list
 * below a key. Most real skills are like that, and this is many times faster than a parser. Otherwise undefined.
 */
export function parseSimple(yaml: string): Fields | undefined {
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

function simpleValue(written: string): string | boolean | string[] | undefined {
  if (written === "true" || written === "false") return written === "true";
  if (/^"[^"\\]*"$|^'[^']*'$/.test(written)) return written.slice(1, -1);
  if (/^\d+\.\d+\.\d+$/.test(written)) return written;
  if (written.startsWith("[") && written.endsWith("]")) {
    const items = written.slice(1, -1).split(",");
    const words = items.map((item) => item.replace(/^ /, ""));
    return words.every((word) => WORD.test(word) && isText(word)) ? words : undefined;
  }
  return isText(written) ? written : undefined;
}

function isText(written: string): boolean {
  return /^\p{L}/u.test(written) && !/: | #|[: ]$/.test(written) && !KEYWORD.test(written);
}
