import { parseSimple } from "../../providers/loaders/yaml/simple.ts";
import * as packages from "../../util/packages.ts";
import { isMap } from "../../util/values.ts";
import type { Block } from "./fences.ts";
import { salvage } from "./salvage.ts";
import { parseYaml } from "./yaml.ts";

/** One top-level key. Offsets are into the file's text. */
export interface Entry {
  key: string;
  value: unknown;
  /** The value as typed, with any comment that ends its line. */
  raw: string;
  start: number;
  valueStart: number;
  end: number;
}

export interface YamlFault {
  type: "colon" | "indicator" | "quote" | "escape" | "tab" | "no-space" | "unindented" | "duplicate-key" | "other";
  key: string;
  offset: number;
  /** The offending text; for `other`, the parser's complaint. */
  text: string;
}

/** Frontmatter as its author meant it. What each host reads is the business of the loaders. */
export interface Frontmatter {
  block: Block | undefined;
  entries: Entry[];
  values: Record<string, unknown>;
  faults: YamlFault[];
}

export function readFrontmatter(text: string, block: Block | undefined): Frontmatter {
  const { entries, faults } = block ? readEntries(text.slice(block.start, block.end), block.start) : NOTHING;
  return { block, entries, faults, values: Object.fromEntries(entries.map(({ key, value }) => [key, value])) };
}

const NOTHING: Pick<Frontmatter, "entries" | "faults"> = { entries: [], faults: [] };

function readEntries(yaml: string, base: number): Pick<Frontmatter, "entries" | "faults"> {
  const entries = simpleEntries(yaml, base);
  return entries ? { entries, faults: [] } : parsedEntries(yaml, base);
}

/** In simple frontmatter, an entry runs from a key at the start of a line to the next such key. */
export function simpleEntries(yaml: string, base: number): Entry[] | undefined {
  const values = parseSimple(yaml);
  if (!values) return undefined;
  const keys = [...yaml.matchAll(/^(\w[\w-]*): */gm)];
  return keys.map(({ 0: head, 1: key = "", index }, order) => {
    const raw = yaml.slice(index + head.length, keys[order + 1]?.index).trimEnd();
    const valueStart = base + index + head.length;
    return { key, value: values[key], raw, start: base + index, valueStart, end: valueStart + raw.length };
  });
}

export function parsedEntries(yaml: string, base: number): Pick<Frontmatter, "entries" | "faults"> {
  const parsed = parseYaml(yaml);
  if (parsed.ok && parsed.value === null) return NOTHING;
  if (!parsed.ok || !isMap(parsed.value) || !packages.yaml().isMap(parsed.document.contents)) {
    const salvaged = salvage(yaml, base);
    const [offset, text] = parsed.ok ? [0, "It is not a set of keys and values"] : [parsed.offset, parsed.reason];
    if (salvaged.faults.length === 0) salvaged.faults.push({ type: "other", key: "", offset: base + offset, text });
    return salvaged;
  }
  const values = parsed.value;
  const entries = parsed.document.contents.items.flatMap(({ key: keyNode, value: valueNode }): Entry[] => {
    if (!packages.yaml().isScalar(keyNode) || !keyNode.range) return [];
    const key = String(keyNode.value);
    const [start, keyEnd] = keyNode.range;
    const valueStart = keyEnd + (/^[ \t]*:[ \t]*/.exec(yaml.slice(keyEnd, keyEnd + 200))?.[0].length ?? 0);
    const valueEnd = Math.max(valueNode?.range[1] ?? 0, valueStart);
    const comment = /[\r\n]/.test(yaml[valueEnd - 1] ?? "") ? "" : /^[ \t]*#.*/.exec(yaml.slice(valueEnd))?.[0];
    const raw = (yaml.slice(valueStart, valueEnd) + (comment ?? "")).trimEnd();
    const end = valueStart + raw.length;
    return [{ key, value: values[key], raw, start: base + start, valueStart: base + valueStart, end: base + end }];
  });
  return { entries, faults: [] };
}

/** The entry that a dotted key belongs to; of two with one key the last, as lenient hosts take it. */
export function entryFor(frontmatter: Frontmatter, key: string): Entry | undefined {
  const [top] = key.split(".");
  return frontmatter.entries.findLast((entry) => entry.key === key || entry.key === top);
}

/** As `entryFor`, but also finds a key that the author capitalised. */
export function meantEntry(frontmatter: Frontmatter, key: string): Entry | undefined {
  return entryFor(frontmatter, key) ?? frontmatter.entries.findLast((entry) => entry.key.toLowerCase() === key);
}

/** The offset in `raw` of a `#` that YAML takes for a comment, though it reads as part of the sentence. */
export function accidentalComment({ raw }: Entry): number | undefined {
  if (/^\s*["'|>]/.test(raw)) return undefined;
  const hash = /(?<=^|[ \t])#/.exec(raw);
  if (!hash) return undefined;
  const [before, after] = [raw.slice(0, hash.index), raw.slice(hash.index + 1)];
  if (/(?:^|[\r\n])[ \t]*$/.test(before.slice(-80)) && (before !== "" || /[\r\n]/.test(after))) return undefined;
  const looksDeliberate =
    /^\s/.test(after) && (/(?:^|[.!?] |\s\s|\t)$/.test(before.slice(-2)) || /^ [A-Z]{3}/.test(after));
  return looksDeliberate ? undefined : hash.index;
}

/** An entry as the text that its author typed: `2048` and `[a, b]` too, and what YAML would take for a comment. */
export function textOf(entry: Entry | undefined): string | null {
  if (!entry) return null;
  const isMisread = accidentalComment(entry) !== undefined || /^[&!][^!]/.test(entry.raw);
  if (typeof entry.value === "string" && !isMisread) return entry.value.trim() || null;
  if (entry.value === null && !isMisread) return null;
  return entry.raw.replace(/\s+/g, " ").trim() || null;
}
