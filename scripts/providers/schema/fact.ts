import { z } from "zod";
import { evidence } from "./words.ts";

export const provenance = {
  evidence: evidence.describe("This says how the fact is known."),
  source: z
    .union([z.string().transform((one) => [one]), z.array(z.string()).min(1)])
    .describe("These are conformance case ids for an observed fact, and otherwise keys of the entry's `sources`."),
  note: z.string().optional().describe("This is a remark for readers, which snapshots and some messages show."),
};

/** A statement about a provider, with how it is known. What nobody knows is left out of the entry. */
export function fact<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodObject<Shape & typeof provenance, z.core.$strict> {
  return z.strictObject({ ...shape, ...provenance }) as z.ZodObject<Shape & typeof provenance, z.core.$strict>;
}

export const yesOrNo = fact({ value: z.boolean().describe("This is the answer.") });

export const regularExpression = z
  .string()
  .refine(compiles, "is not a valid regular expression")
  .meta({ format: "regex" });

function compiles(pattern: string): boolean {
  try {
    new RegExp(pattern, "u");
    return true;
  } catch {
    return false;
  }
}

export type Fact = z.infer<z.ZodObject<typeof provenance>>;
