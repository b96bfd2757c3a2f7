import { z } from "zod";
import { choice } from "./choice.ts";
import { fact, regularExpression } from "./fact.ts";
import { syntax } from "./words.ts";

const expanded = choice({
  always: "It is replaced however the file is invoked.",
  "user-invoked": "It is replaced when the user types the command, and literal when the model activates the skill.",
  never: "It stays as written.",
});

const syntaxFact = fact({
  expanded: expanded.describe("This says when the host replaces it."),
  pattern: regularExpression
    .optional()
    .describe("This is what the host matches, where that is not the usual form of the syntax."),
  firstIndex: z
    .union([z.literal(0), z.literal(1)])
    .optional()
    .describe("This is the number of the first positional argument."),
  missing: choice({
    literal: "The placeholder stays as written.",
    empty: "The placeholder is removed.",
  })
    .optional()
    .describe("This says what an argument that was not given becomes."),
  escape: z.string().optional().describe("Written before the placeholder, this keeps it as text."),
});

const variable = fact({
  token: z.string().describe("This is the variable as it is written, such as `${SKILL_DIR}`."),
  meaning: choice({
    "skill-folder": "It is the skill's folder.",
    "project-folder": "It is the project's folder.",
    "plugin-folder": "It is the plugin's folder.",
    "plugin-data": "It is the folder for a plugin's data.",
    session: "It is a value of the running session.",
  }).describe("This says what it stands for."),
  pluginOnly: z.boolean().default(false).describe("This says whether it is filled only in a plugin."),
});

export const body = z.strictObject({
  syntax: z
    .partialRecord(syntax, syntaxFact)
    .default({})
    .describe("These are the placeholders that the host is known to expand, or not to."),
  variables: z.array(variable).default([]).describe("These are the variables that the host fills."),
  othersStayLiteral: fact({})
    .optional()
    .describe("State this where it is known that every syntax and variable not listed stays as written."),
  truncation: fact({
    longestWhole: z.int().positive().describe("This is the longest body, in bytes, that is known to arrive whole."),
    shortestCut: z.int().positive().describe("This is the shortest body, in bytes, that is known to be cut."),
  })
    .optional()
    .describe("State this where the model does not get all of a long body."),
  required: fact({}).optional().describe("State this where a file with no body does not load."),
});

export type BodyFacts = z.infer<typeof body>;
export type SyntaxFact = z.infer<typeof syntaxFact>;
export type VariableFact = z.infer<typeof variable>;
