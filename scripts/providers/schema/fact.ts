import { z } from "zod";
import { EVIDENCE_LEVELS } from "../vocabulary.ts";

const provenance = {
  evidence: z.enum(EVIDENCE_LEVELS),
  /** Conformance case ids for an observed fact; otherwise keys of the entry's `sources`. */
  source: z.union([z.string().transform((one) => [one]), z.array(z.string()).min(1)]),
  note: z.string().optional(),
};

/** A statement about a provider, with how it is known. What nobody knows is left out of the entry. */
export function fact<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodObject<Shape & typeof provenance, z.core.$strict> {
  return z.strictObject({ ...shape, ...provenance }) as z.ZodObject<Shape & typeof provenance, z.core.$strict>;
}

export const yesOrNo = fact({ value: z.boolean() });

export const regularExpression = z.string().refine(compiles, "is not a valid regular expression");

function compiles(pattern: string): boolean {
  try {
    new RegExp(pattern, "u");
    return true;
  } catch {
    return false;
  }
}

export type Fact = z.infer<z.ZodObject<typeof provenance>>;
