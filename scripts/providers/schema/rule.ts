import { z } from "zod";
import { fact } from "./fact.ts";
import { standingText } from "./instructions.ts";

const values = z.record(z.string(), z.union([z.string(), z.boolean()]));

/** Fits a rule whose fields have the values under `is`, and that has each thing under `has`. */
const mode = z.strictObject({
  mode: z.enum(["always", "glob", "on-request", "manual", "off"]),
  is: values.default({}),
  has: z.array(z.enum(["globs", "description", "name"])).default([]),
});

const activation = {
  /** The first that fits a rule decides. A new rule is written after the first of its mode. */
  modes: z.array(mode).min(1),
  /** What a new rule has unless its mode says otherwise. */
  defaults: values.default({}),
  globs: fact({
    /** The first is the one to write. */
    keys: z.array(z.string()).min(1),
    /** How to write patterns: a YAML list, or joined by commas, in quotes or bare. */
    form: z.enum(["list", "commas", "bare-commas"]),
    /** Whether one string is split at its commas. */
    splitsCommas: z.boolean().optional(),
    /** Present where it is known that a comma between braces does not split it. */
    keepsBraces: z.literal(true).optional(),
    /** Where a pattern with no slash matches. */
    bareNames: z.enum(["any-folder", "root"]).optional(),
    /** Present where quote marks are taken for part of the pattern. */
    keepsQuotes: fact({}).optional(),
  }).optional(),
};

export const rule = z.strictObject({
  ...standingText,
  activation: fact(activation).optional(),
  /** Where the provider's editor decides otherwise than its command line. Authors write for the editor. */
  editor: fact({ name: z.string(), ...activation }).optional(),
});

export type RuleFacts = z.infer<typeof rule>;
export type ActivationFacts = NonNullable<RuleFacts["activation"]>;
