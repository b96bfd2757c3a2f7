import { z } from "zod";
import { choice } from "./choice.ts";
import { fact } from "./fact.ts";
import { standingText } from "./instructions.ts";

const values = z.record(z.string(), z.union([z.string(), z.boolean()]));

const mode = z.strictObject({
  mode: choice({
    always: "It is always in the context.",
    glob: "It applies to files that match its patterns.",
    "on-request": "The model asks for it, going by its description.",
    manual: "It applies when the user mentions it.",
    off: "It never applies.",
  }).describe("This says when such a rule applies."),
  is: values.default({}).describe("The rule's fields need these values."),
  has: z
    .array(
      choice({
        globs: "It has file patterns.",
        description: "It has a description.",
        name: "It has a name.",
      }),
    )
    .default([])
    .describe("The rule needs each of these things."),
});

const activation = {
  modes: z
    .array(mode)
    .min(1)
    .describe("The first of these that fits a rule decides. A new rule is written after the first of its mode."),
  defaults: values.default({}).describe("A new rule has these fields, unless its mode says otherwise."),
  globs: fact({
    keys: z
      .array(z.string())
      .min(1)
      .describe("These are the keys that hold the patterns. The first is the one to write."),
    form: choice({
      list: "They are a YAML list.",
      commas: "They are joined by commas, in quotes.",
      "bare-commas": "They are joined by commas, without quotes.",
    }).describe("This says how to write the patterns."),
    splitsCommas: z.boolean().optional().describe("This says whether one string is split at its commas."),
    keepsBraces: z
      .literal(true)
      .optional()
      .describe("State this where it is known that a comma between braces does not split it."),
    bareNames: choice({
      "any-folder": "It matches in any folder.",
      root: "It matches only in the project's root.",
    })
      .optional()
      .describe("This says where a pattern with no slash matches."),
    keepsQuotes: fact({}).optional().describe("State this where quote marks are taken for part of the pattern."),
  })
    .optional()
    .describe("This says how a rule names the files that it is for."),
};

export const rule = z.strictObject({
  ...standingText,
  activation: fact(activation).optional().describe("This says how a rule's fields decide when it applies."),
  editor: fact({ name: z.string().describe("This is the editor's name."), ...activation })
    .optional()
    .describe(
      "State this where the provider's editor decides otherwise than its command line. Authors write for the editor.",
    ),
});

export type RuleFacts = z.infer<typeof rule>;
export type ActivationFacts = NonNullable<RuleFacts["activation"]>;
