import { z } from "zod";
import { LOADER_NAMES } from "../loaders/skills/names.ts";
import { LENGTH_UNITS } from "../vocabulary.ts";
import { fact, yesOrNo } from "./fact.ts";
import { sidecar } from "./fields.ts";
import { documentKind, location } from "./kind.ts";
import { limits } from "./loader.ts";

const skillLocation = location.extend({
  /** Where this location differs from what `discovery` says. */
  hiddenFolders: z.boolean().optional(),
  /** Where any Markdown file with a description is a skill: directly in the folder, or only further down. */
  looseFiles: z.enum(["top", "below"]).optional(),
});

const discovery = z.strictObject({
  /** Whether a skill is found below a grouping folder, as in `skills/office/demo`. */
  groupingFolders: yesOrNo.optional(),
  /** Whether a SKILL.md inside another skill's folder is listed as a skill too. */
  insideSkills: yesOrNo.optional(),
  /** How many folders down from the skills folder a skill may lie, where there is a limit. */
  depth: fact({ max: z.int().positive() }).optional(),
  hiddenFolders: yesOrNo.optional(),
  /** Whether the search goes into `node_modules`. */
  packageFolders: yesOrNo.optional(),
  /** Whether a SKILL.md directly in the skills folder is a skill, and whether it then is the only one. */
  directFile: fact({ value: z.boolean(), hidesOthers: z.boolean().optional() }).optional(),
  linkedFolder: yesOrNo.optional(),
  /** Whether the file is found under another spelling, such as `skill.md`. */
  anyCaseFileName: yesOrNo.optional(),
  /** Ignore files inside the skills folder that the host obeys. */
  ignoreFiles: fact({ names: z.array(z.string()) }).optional(),
  /** Present where links to one file load once under any names. `byTarget`: the target's folder gives the name. */
  sameFile: fact({ byTarget: z.boolean().optional() }).optional(),
  /** Present where a skill below one of these manifests is called `plugin:skill`. */
  pluginPrefix: fact({ manifests: z.array(z.string()).min(1) }).optional(),
  /** Where there is no repository, whether a search up to its root goes on to the top, or stays in the working folder. */
  outsideRepository: fact({ searchesToTop: z.boolean() }).optional(),
});

const listing = z.strictObject({
  /** Whether the model is shown the description, or the name alone. */
  showsDescription: yesOrNo.optional(),
  /** Where one description is cut in what the model sees. */
  descriptionCut: fact({ max: z.int().positive(), unit: z.enum(LENGTH_UNITS) }).optional(),
  /**
   * The room that all skills share. `characters` is its size under default settings, of which a skill takes its name,
   * its description and `perSkill`.
   */
  budget: fact({
    rule: z.string(),
    characters: z.int().positive().optional(),
    perSkill: z.int().positive().optional(),
  }).optional(),
});

export const skill = z.strictObject({
  ...documentKind,
  /** Left out where nobody has seen how the host parses: it is then held to plain UTF-8 and valid YAML. */
  loader: fact({ name: z.enum(LOADER_NAMES), limits: limits.optional() }).optional(),
  locations: z.array(skillLocation).default([]),
  discovery: discovery.prefault({}),
  sidecars: z.array(sidecar).default([]),
  listing: listing.prefault({}),
});

export type SkillFacts = z.infer<typeof skill>;
export type SkillLocation = z.infer<typeof skillLocation>;
