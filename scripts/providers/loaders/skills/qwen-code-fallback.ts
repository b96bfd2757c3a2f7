import type { Fields } from "../values.ts";

const ITEM = "  - ";
const INDENT = "  ";
const KEYWORDS = new Map<string, unknown>([
  ["true", true],
  ["false", false],
  ["null", null],
]);

/**
 * How Qwen Code reads YAML that does not parse. Any line with a colon is a field, so a wrapped value keeps only its
 * first line, and a block scalar only its `|` or `>`. Lists and maps are known by an indent of two spaces.
 */
export function scanLines(yaml: string): Fields {
  const lines = yaml.split("\n").filter((line) => !/^\s*(?:#|$)/.test(line));
  const fields: Fields = Object.create(null);
  let listKey = "";
  let list: unknown[] | undefined;
  let map: { key: string; members: Fields } | undefined;
  const closeList = (): void => {
    if (!list) return;
    fields[listKey] = list;
    [list, listKey] = [undefined, ""];
  };
  const closeMap = (): void => {
    if (map) fields[map.key] = map.members;
    map = undefined;
  };

  for (const [index, line] of lines.entries()) {
    if (line.startsWith(ITEM)) {
      list ??= [];
      list.push(scalarOf(line.slice(ITEM.length).trim()));
      continue;
    }
    closeList();
    if (!line.startsWith(INDENT)) closeMap();
    const colon = line.indexOf(":");
    const key = (colon < 0 ? line : line.slice(0, colon)).trim();
    const value = colon < 0 ? "" : line.slice(colon + 1).trim();
    if (map) map.members[key] = scalarOf(value);
    else if (value !== "") fields[key] = scalarOf(value);
    else if (colon >= 0) {
      const next = lines[index + 1] ?? "";
      if (next.startsWith(INDENT) && !next.startsWith(ITEM)) map = { key, members: Object.create(null) };
      listKey = map ? "" : key;
    }
  }
  closeList();
  closeMap();
  return fields;
}

function scalarOf(text: string): unknown {
  if (KEYWORDS.has(text)) return KEYWORDS.get(text);
  if (text.length > 1 && text.startsWith('"') && text.endsWith('"')) {
    return text.slice(1, -1).replaceAll('\\"', '"').replaceAll("\\\\", "\\");
  }
  return text !== "" && Number.isFinite(Number(text)) ? Number(text) : text;
}
