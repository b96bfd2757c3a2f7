import type { Kind } from "../../providers/vocabulary.ts";

export const KIND_TITLES: Record<Kind, string> = {
  skill: "Skills",
  subagent: "Subagents",
  command: "Commands",
  rule: "Rules",
  instructions: "Instruction files",
  hooks: "Hooks",
  mcp: "MCP servers",
};

export function sectionOf(markdown: string, title: string): string | undefined {
  return markdown
    .split(/^(?=## )/m)
    .find((section) => section.startsWith(`## ${title}\n`))
    ?.trim();
}
