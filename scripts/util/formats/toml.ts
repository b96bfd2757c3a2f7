import { isMap } from "../values.ts";

// Written here because the libraries put every string on one line, and a prompt should stay readable.

export function tomlKey(key: string): string {
  return /^[\w-]+$/.test(key) ? key : basicString(key);
}

export function tomlValue(value: unknown): string {
  if (typeof value === "string") return basicString(value);
  if (Array.isArray(value)) return `[${value.map(tomlValue).join(", ")}]`;
  if (value instanceof Date) return value.toISOString();
  if (!isMap(value)) return String(value);
  const pairs = pairsOf(value, tomlValue);
  return pairs.length > 0 ? `{ ${pairs.join(", ")} }` : "{}";
}

/** A table under its header; with `isItem`, one more of a list of tables. */
export function tomlTable(keys: readonly string[], values: Record<string, unknown>, isItem = false): string {
  const name = keys.map(tomlKey).join(".");
  return [isItem ? `[[${name}]]` : `[${name}]`, ...pairsOf(values, tomlValue)].join("\n");
}

/** A whole file, with text of several lines kept on several lines. */
export function tomlDocument(values: Record<string, unknown>): string {
  const print = (value: unknown): string =>
    typeof value === "string" && value.includes("\n") ? multilineString(value) : tomlValue(value);
  return `${pairsOf(values, print).join("\n")}\n`;
}

/** TOML has no null. */
function pairsOf(values: Record<string, unknown>, print: (value: unknown) => string): string[] {
  return Object.entries(values).flatMap(([key, value]) =>
    value === undefined || value === null ? [] : `${tomlKey(key)} = ${print(value)}`,
  );
}

function basicString(text: string): string {
  return JSON.stringify(wellFormed(text)).replaceAll("\u007F", "\\u007F");
}

function multilineString(text: string): string {
  if (!/'''|'$|[^\P{Cc}\n\t]/u.test(text)) return `'''\n${wellFormed(text)}'''`;
  return `"""\n${text
    .split("\n")
    .map((line) => basicString(line).slice(1, -1))
    .join("\n")}"""`;
}

function wellFormed(text: string): string {
  return text.replace(/\p{Cs}/gu, "\uFFFD");
}
