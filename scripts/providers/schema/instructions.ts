import { z } from "zod";
import { RULE_LOADER_NAMES } from "../loaders/rules/names.ts";
import { choice } from "./choice.ts";
import { fact } from "./fact.ts";
import { documentKind } from "./kind.ts";
import { limits } from "./loader.ts";
import { lengthUnit } from "./words.ts";

/** What rules and instruction files have in common: text that is put before the model. */
export const standingText = {
  ...documentKind,
  loader: fact({
    name: z
      .enum(RULE_LOADER_NAMES)
      .describe(
        "This names the host whose way of parsing it shares, or `plain` for no frontmatter at all, or `lines` for values that are taken as typed even where the whole is not YAML.",
      ),
    limits: limits
      .optional()
      .describe(
        "These are the numbers and names that the loader works with. Left out of a `--registry` file, they are those of the bundled provider with that loader.",
      ),
  })
    .optional()
    .describe(
      "This chooses the code that reads a file as a known host does. Left out, a file is held to plain UTF-8 and valid YAML.",
    ),
  imports: fact({
    form: choice({
      mention: "It is written `@path`.",
      bracketed: "It is written `#[[file:path]]`.",
      labelled: "It is written `@[label](path)`.",
      none: "The host has no imports.",
    }).describe("This says how an import is written."),
    keepsPunctuation: z
      .literal(true)
      .optional()
      .describe("State this where a full stop after the path is taken for part of it."),
    fromFile: z
      .literal(true)
      .optional()
      .describe("State this where a path starts at the importing file. Otherwise it is taken to start at the project."),
  })
    .optional()
    .describe("This says how a file pulls in another."),
  limit: fact({
    max: z.int().positive().describe("This is the greatest length."),
    unit: lengthUnit.describe("This says how the length is counted."),
    onExceed: choice({
      cut: "The rest is cut off.",
      skipped: "The file is not read.",
    }).describe("This says what happens to a longer file."),
    shared: z.boolean().optional().describe("This says whether the room is for all such files together."),
  })
    .optional()
    .describe("State this where the length of a file is limited."),
  optIn: fact({
    how: z.string().describe("This tells the user what to do, as a sentence without its full stop."),
    list: z
      .strictObject({
        path: z.string().describe("This is the path of the settings file."),
        format: z.literal("yaml").describe("This is its format."),
        key: z.string().describe("This is the key that holds the list."),
      })
      .optional()
      .describe("This is the setting that names the files, if one does."),
  })
    .optional()
    .describe("State this where nothing is read until the user does something."),
};

export const instructions = z.strictObject({
  ...standingText,
  replacesMentions: fact({
    onlyAbsolute: z
      .literal(true)
      .optional()
      .describe("State this where that holds only for a word that starts with `@/`."),
  })
    .optional()
    .describe("State this where an `@word` outside backticks that names no file is replaced by an error message."),
  dropsComments: fact({})
    .optional()
    .describe("State this where an HTML comment on lines of its own is taken out before the model sees the text."),
});

export type InstructionsFacts = z.infer<typeof instructions>;
