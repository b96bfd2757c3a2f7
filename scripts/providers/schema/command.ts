import { z } from "zod";
import { COMMAND_LOADER_NAMES } from "../loaders/commands/names.ts";
import { choice } from "./choice.ts";
import { fact, regularExpression, yesOrNo } from "./fact.ts";
import { field } from "./fields.ts";
import { documentKind } from "./kind.ts";
import { limits } from "./loader.ts";

const commandField = field.extend({
  defaultValues: z.array(z.json()).optional().describe("These are the values that ask for nothing but the default."),
  lists: choice({
    allowed: "It names the only tools that are left.",
    withheld: "It names the tools that are taken away.",
  })
    .optional()
    .describe("For a restriction, this says which tools its value names."),
});

/** What one reader makes of a command's file. */
const reader = {
  fields: z
    .record(z.string(), commandField)
    .default({})
    .describe("These are the keys that a command's file may have. `a.b` is key `b` of the map under `a`."),
  otherFields: documentKind.otherFields,
  body: documentKind.body,
  loader: fact({
    name: z.enum(COMMAND_LOADER_NAMES).describe("This names the host whose way of parsing it shares."),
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
  modelMayRun: yesOrNo.optional().describe("This says whether the model may start a command, as it does a skill."),
  unplacedArguments: fact({
    handling: choice({
      appended: "They are added after the prompt.",
      dropped: "They are lost.",
    }).describe("This says what becomes of them."),
  })
    .optional()
    .describe("This is about the user's words where the prompt has no placeholder for them."),
  lastArgumentTakesRest: fact({})
    .optional()
    .describe("State this where the highest `$N` of a prompt takes all the remaining words."),
  shellRuns: fact({
    when: choice({
      unasked: "It always runs.",
      "allowed-before": "It runs only if it was allowed beforehand.",
    }).describe("This says when it runs."),
  })
    .optional()
    .describe("State this where the user is not asked about inline shell."),
  refusesSubstitution: fact({})
    .optional()
    .describe("State this where a command fails if its inline shell has `$(…)` or the like."),
  selection: fact({ token: z.string().describe("This is what stands for that text.") })
    .optional()
    .describe("State this where a prompt can hold the text that is selected in the editor."),
};

export const command = z.strictObject({
  ...documentKind,
  ...reader,
  subfolders: fact({
    separator: z
      .string()
      .nullable()
      .describe("This joins the subfolder's name to the command's. It is null where subfolders are not read."),
  })
    .optional()
    .describe("This says how a command in a subfolder is named."),
  fileName: fact({
    pattern: regularExpression.describe("The name without its ending has to match this."),
    expected: z.string().describe("This says in words what the pattern takes."),
  })
    .optional()
    .describe("This says what a file's name must be like, where the command is named after it."),
  runtimeChecks: z
    .array(
      fact({
        key: z.string().describe("This is the key that is checked."),
        pattern: regularExpression.describe("Its value has to match this."),
        expected: z.string().describe("This says in words what the pattern takes."),
      }),
    )
    .default([])
    .describe("A command that fails one of these loads, and then fails whenever it is run."),
  maxCharacters: fact({ value: z.int().positive().describe("This is the greatest number of characters.") })
    .optional()
    .describe("State this where a command's length is limited."),
  writtenAsSkill: fact({
    project: z.string().describe("This is the skills folder in a project."),
    user: z.string().describe("This is the user's skills folder."),
  })
    .optional()
    .describe(
      "State this where no folder of commands suits all the provider's programs, so that a converted command becomes a skill.",
    ),
  editor: fact({
    name: z.string().describe("This is the editor's name."),
    ending: z.string().describe("This is how the names of those files end."),
    ...reader,
  })
    .optional()
    .describe("State this where some files are read only by the provider's editor, and in its own way."),
});

export type CommandFacts = z.infer<typeof command>;
