import { kindFacts } from "../providers/kinds.ts";
import type { Registry } from "../providers/registry.ts";
import type { FileFormat, Kind } from "../providers/vocabulary.ts";
import { LIMITS } from "../util/limits.ts";
import { code, counted } from "../util/prose.ts";
import { isMap } from "../util/values.ts";
import type { Artifact } from "./artifact.ts";
import { readData } from "./data-file.ts";
import { findBlock } from "./frontmatter/fences.ts";
import { type Entry, readFrontmatter } from "./frontmatter/frontmatter.ts";
import { excessOf } from "./frontmatter/yaml.ts";
import { Page } from "./page.ts";
import type { Source } from "./source.ts";

export type Content = Pick<Artifact, "format" | "frontmatter" | "body" | "prompt" | "data" | "defect">;

/** By the name, or by the look of the text where the name does not tell. */
export function formatOf(name: string, text: string): FileFormat {
  if (/\.jsonc?$/i.test(name)) return "json";
  if (/\.toml$/i.test(name)) return "toml";
  // Some hosts want frontmatter and a prompt in a file that is called .yml.
  if (/\.ya?ml$/i.test(name)) return /^---\s.*?^---/ms.test(text) ? "markdown" : "yaml";
  if (/\.\w+$/.test(name)) return "markdown";
  if (/^\s*\{\s*["/}]/.test(text)) return "json";
  return /^(?:#.*\s+)*(?:\[[\w."-]+\]\s|\w+ ?= ?["'])/.test(text.slice(0, 2000)) ? "toml" : "markdown";
}

/** Fields and a prompt, from frontmatter and a body or from the keys of a data file. */
export function readContent(registry: Registry, source: Source, format: FileFormat, kind?: Kind): Content {
  return format === "markdown" ? markdownContent(source) : dataContent(registry, source, format, kind);
}

function markdownContent(source: Source): Content {
  if (source.hasTooManyLines) {
    const defect = { type: "unreadable", reason: `it has more than ${counted(LIMITS.markdownLines, "line")}` } as const;
    return {
      format: "markdown",
      frontmatter: readFrontmatter("", undefined),
      body: new Page(source, 0, 0),
      prompt: "",
      defect,
    };
  }
  const block = findBlock(source.text);
  const excess = block && excessOf(source.text.slice(block.start, block.end));
  const body = new Page(source, block?.bodyStart ?? 0);
  return {
    format: "markdown",
    frontmatter: readFrontmatter(source.text, excess ? undefined : block),
    body,
    prompt: source.text.slice(body.start),
    ...(excess && { defect: { type: "unreadable", reason: `its frontmatter ${excess}` } }),
  };
}

/** Each hook and server is read again for every provider, so they cost far more than a file's other settings. */
function settingsExcess(entries: readonly Entry[]): string | undefined {
  const sizeOf = (value: unknown): number =>
    typeof value === "object" && value ? Object.values(value).reduce((sum: number, one) => sum + sizeOf(one), 1) : 1;
  const crowded = entries.find(
    ({ key, value }) => /hooks|mcp|servers/i.test(key) && sizeOf(value) > LIMITS.settingsValues,
  );
  return crowded && `has more than ${counted(LIMITS.settingsValues, "value")} under ${code(crowded.key)}`;
}

function dataContent(
  registry: Registry,
  source: Source,
  format: Exclude<FileFormat, "markdown">,
  kind: Kind | undefined,
): Content {
  const data = readData(source.text, format);
  const bodyKeys = registry.providers.flatMap((provider) => (kind && kindFacts(provider, kind)?.format?.bodyKey) ?? []);
  const all = Object.entries(isMap(data.value) ? data.value : {}).map(([key, value]): Entry => {
    const { start, end, keyStart } = data.spanOf([key]);
    return { key, value, raw: source.text.slice(start, end), start: keyStart, valueStart: start, end };
  });
  const prompt = all.find(({ key, value }) => bodyKeys.includes(key) && typeof value === "string");
  const quotes = /^(?:"""|'''|["']|)/.exec(prompt?.raw ?? "")?.[0].length ?? 0;
  const entries = all.filter((entry) => entry !== prompt);
  const excess = data.excess ?? settingsExcess(entries);
  return {
    format,
    data,
    frontmatter: {
      block: undefined,
      entries,
      faults: [],
      values: Object.fromEntries(entries.map(({ key, value }) => [key, value])),
    },
    body: prompt ? new Page(source, prompt.valueStart + quotes, prompt.end - quotes) : new Page(source, 0, 0),
    prompt: prompt ? String(prompt.value) : "",
    ...(excess && { defect: { type: "unreadable", reason: `it ${excess}` } }),
  };
}
