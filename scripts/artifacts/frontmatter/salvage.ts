import { isMap } from "../../util/values.ts";
import type { Entry, YamlFault } from "./frontmatter.ts";
import { parseYaml } from "./yaml.ts";

// A key with no space after its colon must not be the scheme of a URL on a wrapped line.
const KEY = /^(["']?)([A-Za-z_][\w.-]*)\1[ \t]*(?::(?!\/\/)|=)[ \t]*/gm;

/** Reads frontmatter that is not valid YAML one entry at a time, the way its author would, and says what is wrong. */
export function salvage(yaml: string, base: number): { entries: Entry[]; faults: YamlFault[] } {
  const keys = [...yaml.matchAll(KEY)];
  const entries: Entry[] = [];
  const faults: YamlFault[] = [];
  const seen = new Set<string>();
  keys.forEach((match, index) => {
    const key = match[2] ?? "";
    const text = withoutClosingComments(yaml.slice(match.index, keys[index + 1]?.index));
    const start = base + match.index;
    const raw = text.slice(match[0].length);
    const parsed = parseYaml(text);
    const map = parsed.ok && isMap(parsed.value) && Object.hasOwn(parsed.value, key) ? parsed.value : undefined;
    const value = map ? map[key] : asMeant(raw);
    entries.push({ key, value, raw, start, valueStart: start + match[0].length, end: start + text.length });
    if (seen.has(key)) faults.push({ type: "duplicate-key", key, offset: start, text: key });
    seen.add(key);
    if (!map) faults.push(diagnose(key, text, match[0].length, start));
  });
  return { entries, faults };
}

/** Comment lines between two entries belong to neither. */
function withoutClosingComments(text: string): string {
  const lines = text.split(/(?<=\n)/);
  while (lines.length > 1 && /^(?:#|\s*$)/.test(lines.at(-1) ?? "")) lines.pop();
  return lines.join("").trimEnd();
}

function asMeant(raw: string): string {
  const text = raw
    .trimStart()
    .replace(/^[|>][+-]?[ \t]*(?=[\r\n])/, "")
    .replace(/\s+/g, " ")
    .trim();
  return /^(["'])(.*)\1$/.exec(text)?.[2] ?? text;
}

function diagnose(key: string, text: string, valueOffset: number, start: number): YamlFault {
  const raw = text.slice(valueOffset);
  const fault = (type: YamlFault["type"], offset: number, shown = raw): YamlFault => ({
    type,
    key,
    offset: start + offset,
    text: shown,
  });
  const tab = /^ *\t/m.exec(text);
  const unindented = /[\r\n][^\s#-]/.exec(text);
  if (/:$/.test(text.slice(0, valueOffset)) && /^\S/.test(raw)) return fault("no-space", valueOffset);
  if (tab) return fault("tab", tab.index);

  if (/^(?:#.*)?[\r\n]/.test(raw)) {
    // A nested value: the first line that is broken by itself is the culprit.
    for (const line of raw.matchAll(/^( +(?:- +)?)(([\w.-]+): +).*$/gm)) {
      const [whole, indent = "", head = "", inner = ""] = line;
      const entry = whole.slice(indent.length);
      const offset = start + valueOffset + line.index + indent.length;
      if (!parseYaml(entry).ok) return diagnose(`${key}.${inner}`, entry, head.length, offset);
    }
  } else if (/^["']/.test(raw)) {
    const escaped = raw.startsWith('"') ? badEscape(raw) : undefined;
    if (escaped) return fault("escape", valueOffset + escaped.index, escaped[0]);
    if (!unindented) return fault("quote", valueOffset);
  } else if (!/^[|>][+-]?\d?[ \t]*[\r\n]/.test(raw)) {
    if (/^(?:[[\]{}*&!%@`|>,]|[-?] )/.test(raw)) return fault("indicator", valueOffset);
    const colon = /:(?=\s|$)/.exec(raw);
    if (colon && (!unindented || valueOffset + colon.index < unindented.index)) {
      return fault("colon", valueOffset + colon.index);
    }
  }
  if (unindented) return fault("unindented", unindented.index + 1);
  const parsed = parseYaml(text);
  return parsed.ok ? fault("other", 0, "It is not a key with a value") : fault("other", parsed.offset, parsed.reason);
}

function badEscape(quoted: string): RegExpExecArray | undefined {
  const valid = /^\\(?:[0abtnvfre "/\\N_LP\r\n\t]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})/;
  for (const match of quoted.matchAll(/\\./gs)) {
    if (!valid.test(quoted.slice(match.index, match.index + 10))) return match;
  }
  return undefined;
}
