import { z } from "zod";
import { FEATURES, LENGTH_UNITS, VALUE_TYPES } from "../vocabulary.ts";
import { fact, regularExpression } from "./fact.ts";

const onFailure = z.enum([
  "refused", // the file does not load
  "unconfirmed", // the docs forbid it and do not say what happens
  "tolerated", // it breaks a written rule, and loads
]);

/** With `refused`: the host does not start at all while the file is there. */
const stopsHost = z.boolean().optional();

const types = z.array(z.enum(VALUE_TYPES)).min(1);

/** Only `exist` applies to a key that is absent. */
const check = z.discriminatedUnion("must", [
  fact({ must: z.literal("exist"), onFailure }),
  fact({ must: z.literal("have-text"), onFailure }),
  fact({ must: z.literal("have-type"), types, members: types.optional(), onFailure, stopsHost }),
  fact({ must: z.literal("not-exceed"), max: z.int().positive(), unit: z.enum(LENGTH_UNITS), onFailure }),
  fact({ must: z.literal("match"), pattern: regularExpression, expected: z.string(), onFailure, stopsHost }),
  fact({ must: z.literal("equal-folder"), onFailure }),
]);

const meaning = {
  feature: z.enum(FEATURES).optional(),
  /** The values that turn the feature on. Left out: any value that is not empty. */
  when: z.array(z.json()).min(1).optional(),
};

/** Keyed by frontmatter key; `a.b` is key `b` of the map under `a`. */
export const field = fact({
  use: z.enum(["honoured", "ignored", "forbidden"]),
  ...meaning,
  checks: z.array(check).default([]),
});

/** `outside-standard` is for a specification: the key is not in it, and loaders are free to read it. */
export const otherFields = fact({ use: z.enum(["ignored", "forbidden", "outside-standard"]) });

/** A key in a YAML file beside SKILL.md. */
export const sidecar = fact({ file: z.string(), key: z.string(), ...meaning });

export type FieldCheck = z.infer<typeof check>;
export type FieldFact = z.infer<typeof field>;
export type Sidecar = z.infer<typeof sidecar>;
