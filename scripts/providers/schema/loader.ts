import { z } from "zod";
import { fact, regularExpression } from "./fact.ts";

const max = z.int().positive();
const names = z.array(z.string());

/** The numbers and names that a loader works with. */
export const limits = z.strictObject({
  fileBytes: fact({ max }).optional(),
  frontmatterLength: fact({ max }).optional(),
  nameLength: fact({ max }).optional(),
  descriptionFromBody: fact({ max, lines: max.optional() }).optional(),
  refusedFolders: z.array(fact({ pattern: regularExpression, anyCase: z.boolean().optional() })).optional(),
  promptLength: fact({ min: max }).optional(),
  builtInNames: fact({ names }).optional(),
  allowedKeys: fact({ names }).optional(),
  hookEvents: fact({ names: names.optional() }).optional(),
  guardEvents: fact({ names: names.optional() }).optional(),
  handlerKeys: fact({ byType: z.record(z.string(), z.string()) }).optional(),
  permissionsWithoutPatterns: fact({ names }).optional(),
});

export type LoaderLimits = z.infer<typeof limits>;
