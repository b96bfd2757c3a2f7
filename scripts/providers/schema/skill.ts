import { z } from "zod";
import { LOADER_NAMES } from "../../loaders/names.ts";
import { LENGTH_UNITS } from "../vocabulary.ts";
import { body } from "./body.ts";
import { fact } from "./fact.ts";
import { field, otherFields, sidecar } from "./fields.ts";

/** The first location of each scope is where a new skill goes. A user path starts with `~/`. */
const location = fact({ scope: z.enum(["project", "user"]), path: z.string() });

const yesOrNo = fact({ value: z.boolean() });

const discovery = z.strictObject({
  /** Whether a skill is found below a grouping folder, as in `skills/office/demo`. */
  groupingFolders: yesOrNo.optional(),
  /** Whether a SKILL.md inside another skill's folder is listed as a skill too. */
  insideSkills: yesOrNo.optional(),
  linkedFolder: yesOrNo.optional(),
  linkedFile: yesOrNo.optional(),
  /** Whether the file is found under another spelling, such as `skill.md`. */
  anyCaseFileName: yesOrNo.optional(),
  /** Ignore files inside the skills folder that the host obeys. */
  ignoreFiles: fact({ names: z.array(z.string()) }).optional(),
});

const listing = z.strictObject({
  /** Whether the model is shown the description, or the name alone. */
  showsDescription: yesOrNo.optional(),
  /** Where one description is cut in what the model sees. */
  descriptionCut: fact({ max: z.int().positive(), unit: z.enum(LENGTH_UNITS) }).optional(),
  /** The room that all skills share; `characters` is its size under default settings. */
  budget: fact({ rule: z.string(), characters: z.int().positive().optional() }).optional(),
});

export const skill = z.strictObject({
  support: fact({ value: z.boolean(), instead: z.string().optional() }),
  /** Left out where nobody has seen how the host parses: it is then held to plain UTF-8 and valid YAML. */
  loader: fact({ name: z.enum(LOADER_NAMES) }).optional(),
  locations: z.array(location).default([]),
  discovery: discovery.prefault({}),
  fields: z.record(z.string(), field).default({}),
  otherFields: otherFields.optional(),
  sidecars: z.array(sidecar).default([]),
  body: body.prefault({}),
  listing: listing.prefault({}),
});

export type SkillFacts = z.infer<typeof skill>;
