import { z } from "zod";
import { SYNTAXES } from "../vocabulary.ts";
import { fact, regularExpression } from "./fact.ts";

/** `user-invoked`: expanded when the user types the command, literal when the model activates the skill. */
const expanded = z.enum(["always", "user-invoked", "never"]);

const syntaxFact = fact({
  expanded,
  /** What the host matches, where that is not the usual form of the syntax. */
  pattern: regularExpression.optional(),
  /** Positional arguments: the number of the first one, and what one that was not given becomes. */
  firstIndex: z.union([z.literal(0), z.literal(1)]).optional(),
  missing: z.enum(["literal", "empty"]).optional(),
  /** Written before the placeholder, it keeps it as text. */
  escape: z.string().optional(),
});

const variable = fact({
  token: z.string(),
  meaning: z.enum(["skill-folder", "project-folder", "plugin-folder", "plugin-data", "session"]),
  pluginOnly: z.boolean().default(false),
});

export const body = z.strictObject({
  syntax: z.partialRecord(z.enum(SYNTAXES), syntaxFact).default({}),
  variables: z.array(variable).default([]),
  /** Present where it is known that every syntax and variable not listed stays as written. */
  othersStayLiteral: fact({}).optional(),
  /**
   * Present where the model does not get all of a long body when it activates the skill. In bytes: the longest body
   * that is known to arrive whole, and the shortest that is known not to.
   */
  truncation: fact({ longestWhole: z.int().positive(), shortestCut: z.int().positive() }).optional(),
  /** Present where a file with no body does not load. */
  required: fact({}).optional(),
});

export type BodyFacts = z.infer<typeof body>;
export type SyntaxFact = z.infer<typeof syntaxFact>;
export type VariableFact = z.infer<typeof variable>;
