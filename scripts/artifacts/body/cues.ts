import type { Registry } from "../../providers/registry.ts";
import { unbraced, variablesByToken } from "../../providers/variables.ts";
import { CueScanner } from "../../util/cue-scanner.ts";
import { hostPrograms, privateFolders } from "../needs/host-features.ts";
import { NETWORK_PROGRAMS } from "../needs/programs.ts";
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

/** A cue must be the start of every match of the pattern that is tried there, so the two change together. */
const FIXED_CUES = {
  ...PLACEHOLDER_CUES,
  link: ["]("],
  definition: ["]:"],
  toolWord: [" tool", "`tool", "*tool"],
  toolArgument: ["subagent_type", "skill=", "skill:", "skill =", "skill :", "skill  ", "skill\t"],
  mcpTool: [..."_-abcdefghijklmnopqrstuvwxyz0123456789"].map((next) => `mcp_${next}`),
  inventedPlaceholder: ["{args}", "{arguments}", "{ARGUMENTS}"],
  skillsFolder: ["/skills/"],
  pluginVariable: ["PLUGIN_"],
  suppression: ["skill-portability-ignore"],
};

const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];

/**
 * For needs in plain words. A cue that starts inside a word is there for both cases of its first letter. One of fewer
 * than five characters is slow unless its first is rare.
 */
const NEED_CUES = {
  agent: ["agent", "Agent"],
  address: ["http:", "https"],
  fetch: ["etch ", "etch`", "etch*", "etch:", "etchi"],
  search: ["earch"],
  web: [" web ", " Web "],
  online: ["online", "on the web", "on the internet"],
  server: ["MCP", "connector"],
  calledName: ["all `", "ing `", "voke `", "Use `", "use `", "with `", "via `", "the `"],
  skill: ["skill", "Skill", "SKILL"],
  otherSkillsFile: ["/SKILL.md", "/scripts/", "/references/"],
  loadedName: ["Load `", "load `", "nvoke `"],
  command: ["`/", "*/"],
  otherHost: ["other ", "different "],
  networkProgram: Object.entries(NETWORK_PROGRAMS).flatMap(([name, starts]) =>
    starts.map((start) => `${name} ${start}`),
  ),
  network: ["network ", "internet "],
  home: ["~/", "$HOME", "${HOME}", ".git/"],
};

export type CueName =
  | keyof typeof FIXED_CUES
  | keyof typeof NEED_CUES
  | "coinedTool"
  | "markedTool"
  | "variable"
  | "hostProgram"
  | "privateFolder";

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
    ...NEED_CUES,
    hostProgram: [...registry.table(hostPrograms).keys()].flatMap((name) =>
      name.length > 3 ? `${name} ` : [`${name} --`, `${name} -p`],
    ),
    privateFolder: [...registry.table(privateFolders).keys()].flatMap((name) =>
      name.length > 3 ? `${name}/` : LETTERS.map((next) => `${name}/${next}`),
    ),
    coinedTool: [...coined],
    markedTool: capitalized.map((name) => `\`${name}\``),
    variable: [...registry.table(variablesByToken).keys()].flatMap((token) => [token, unbraced(token) ?? token]),
  });
}
