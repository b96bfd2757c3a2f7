import type { StatedNeedName } from "../../artifacts/needs/need.ts";
import { code } from "../../util/prose.ts";
import type { ArtifactResult, ListedNeed } from "../result.ts";

const ITEMS_SHOWN = 3;

export const NEED_NOUNS: Record<StatedNeedName, string> = {
  subagent: "subagents",
  "web-search": "web search",
  "web-fetch": "web pages",
  mcp: "an MCP server",
  skill: "other skills",
  "host-specific": "one tool's own features",
  network: "the network from a shell",
  "outside-write": "writes outside the project",
};

/** What follows "Needs" in a report, or undefined if the file needs nothing of the kind. */
export function needsLine({ needs }: Pick<ArtifactResult, "needs">): string | undefined {
  const certain = needs.filter(({ isCertain }) => isCertain);
  return certain.length > 0 ? certain.map(wordedNeed).join("; ") : undefined;
}

export function wordedNeed({ name, items }: ListedNeed): string {
  if (items.length === 0) return NEED_NOUNS[name];
  const more = items.length > ITEMS_SHOWN ? [`${items.length - ITEMS_SHOWN} more`] : [];
  return `${NEED_NOUNS[name]} (${[...items.slice(0, ITEMS_SHOWN).map((item) => code(item, 40)), ...more].join(", ")})`;
}
