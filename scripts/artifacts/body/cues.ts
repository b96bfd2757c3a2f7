import type { Registry } from "../../providers/registry.ts";
import { unbraced, variablesByToken } from "../../providers/variables.ts";
import { CueScanner } from "../../util/cue-scanner.ts";
import type { Page } from "../page.ts";
import { toolNames } from "./tool-names.ts";

// Each page is scanned once for all the texts with which something of interest can start. Patterns are then tried
// only at those offsets, so a new search costs next to nothing on the pages that lack its cue.

export const PLACEHOLDER_CUES = {
  dollar: ["$"],
  bang: ["!"],
  at: ["@"],
  braces: ["{{"],
} as const;

export type PlaceholderCue = keyof typeof PLACEHOLDER_CUES;

const FIXED_CUES = {
  ...PLACEHOLDER_CUES,
  link: ["]("],
  definition: ["]:"],
  toolWord: [" tool", "`tool", "*tool"],
  toolArgument: ["subagent_type", "skill=", "skill:", "skill =", "skill :"],
  mcpTool: [..."_-abcdefghijklmnopqrstuvwxyz0123456789"].map((next) => `mcp_${next}`),
  qualifiedName: [..."abcdefghijklmnopqrstuvwxyz"].map((next) => `:${next}`),
  skillsFolder: ["/skills/"],
  pluginVariable: ["PLUGIN_"],
  suppression: ["skill-portability-ignore"],
};

export type CueName = keyof typeof FIXED_CUES | "coinedTool" | "markedTool" | "variable";

/** Where each cue starts in a page's file, frontmatter included. */
export type Cues = Record<CueName, readonly number[]>;

export function cuesOn(registry: Registry, page: Page): Cues {
  page.cues ??= registry.table(cueScanner).scan(page.source.text);
  return page.cues;
}

function cueScanner(registry: Registry): CueScanner<CueName> {
  const { coined, capitalized } = registry.table(toolNames);
  return new CueScanner({
    ...FIXED_CUES,
    coinedTool: [...coined],
    markedTool: capitalized.map((name) => `\`${name}\``),
    variable: [...registry.table(variablesByToken).keys()].flatMap((token) => [token, unbraced(token) ?? token]),
  });
}
