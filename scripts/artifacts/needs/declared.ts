import { isMap, valueAt } from "../../util/values.ts";
import type { Artifact } from "../artifact.ts";
import type { Position } from "../source.ts";
import type { StatedNeed, StatedNeedName } from "./need.ts";

/** The specification has no key for dependencies, so these are the ones that hosts and collections use. */
const KEYS: Record<string, [path: string, need: StatedNeedName][]> = {
  mcpServers: [["", "mcp"]],
  "mcp-servers": [["", "mcp"]],
  mcp: [["", "mcp"]],
  requires: [
    ["mcp", "mcp"],
    ["skills", "skill"],
  ],
  dependencies: [
    ["mcp", "mcp"],
    ["skills", "skill"],
  ],
  metadata: [
    ["mcp-server", "mcp"],
    ["requires.mcp", "mcp"],
    ["requires.skills", "skill"],
    ["openclaw.requires.skills", "skill"],
  ],
};

/** What `compatibility`, which is free text, may say is required. */
const IN_WORDS: [RegExp, StatedNeedName][] = [
  [/\bMCP\b/, "mcp"],
  [/\b(?:network|internet)\b/i, "network"],
  [/\bsub-?agents?\b/i, "subagent"],
  [/\bweb search\b/i, "web-search"],
];

/** The dependencies that frontmatter and sidecars state. */
export function declaredNeeds({ kind, frontmatter, source, sidecars }: Artifact): StatedNeed[] {
  // In the other kinds such keys are settings of a dialect, which other checks follow.
  if (kind !== "skill") return [];
  const needs: StatedNeed[] = [];
  const add = (name: StatedNeedName, item: string | undefined, at: Position): void =>
    void needs.push({ name, item, at, isRequired: true });
  for (const { key, value, start } of frontmatter.entries) {
    for (const [path, name] of Object.hasOwn(KEYS, key) ? (KEYS[key] ?? []) : [])
      for (const item of namesIn(path ? valueAt(value, path) : value)) add(name, item, source.positionAt(start));
    if (key !== "compatibility" || typeof value !== "string") continue;
    const required = value
      .split(/\. |;/)
      .filter((clause) => /\b(?:requires?|needs?)\b/i.test(clause) && !/\b(?:no|not|or|optional\w*)\b/i.test(clause));
    for (const [pattern, name] of IN_WORDS)
      if (required.some((clause) => pattern.test(clause))) add(name, undefined, source.positionAt(start));
  }
  for (const sidecar of sidecars.values()) {
    const tools = valueAt(sidecar.value, "dependencies.tools");
    for (const tool of Array.isArray(tools) ? tools : []) {
      if (!isMap(tool) || tool.type !== "mcp") continue;
      const at = sidecar.source.positionAt(Math.max(sidecar.source.text.search(/^dependencies:/m), 0));
      add("mcp", namesIn(tool.value)[0], at);
    }
  }
  return needs;
}

function namesIn(value: unknown): string[] {
  if (typeof value === "string")
    return value.split(/[\s,]+/).filter((name) => /^[\w@][\w@/:.-]{0,80}$/.test(name) && !name.includes("//"));
  if (Array.isArray(value))
    return value.flatMap((one) => namesIn(isMap(one) ? one.name : typeof one === "string" && one));
  return isMap(value) ? Object.keys(value).flatMap(namesIn) : [];
}
