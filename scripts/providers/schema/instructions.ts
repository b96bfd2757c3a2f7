import { z } from "zod";
import { RULE_LOADER_NAMES } from "../loaders/rules/names.ts";
import { LENGTH_UNITS } from "../vocabulary.ts";
import { fact } from "./fact.ts";
import { documentKind } from "./kind.ts";
import { limits } from "./loader.ts";

/** What rules and instruction files have in common: text that is put before the model. */
export const standingText = {
  ...documentKind,
  loader: fact({ name: z.enum(RULE_LOADER_NAMES), limits: limits.optional() }).optional(),
  /** How a file pulls in another: `@path`, `#[[file:path]]`, `@[label](path)`, or not at all. */
  imports: fact({
    form: z.enum(["mention", "bracketed", "labelled", "none"]),
    /** Present where a full stop after the path is taken for part of it. */
    keepsPunctuation: z.literal(true).optional(),
    /** Present where a path starts at the importing file. Otherwise it is taken to start at the project. */
    fromFile: z.literal(true).optional(),
  }).optional(),
  /** `shared`: the room is for all such files together. */
  limit: fact({
    max: z.int().positive(),
    unit: z.enum(LENGTH_UNITS),
    onExceed: z.enum(["cut", "skipped"]),
    shared: z.boolean().optional(),
  }).optional(),
  /** Present where nothing is read until the user does this. `list` is the setting that names the files, if one does. */
  optIn: fact({
    how: z.string(),
    list: z.strictObject({ path: z.string(), format: z.literal("yaml"), key: z.string() }).optional(),
  }).optional(),
};

export const instructions = z.strictObject(standingText);

export type InstructionsFacts = z.infer<typeof instructions>;
