import { z } from "zod";
import { COMMAND_LOADER_NAMES } from "../loaders/commands/names.ts";
import { fact, regularExpression, yesOrNo } from "./fact.ts";
import { field } from "./fields.ts";
import { documentKind } from "./kind.ts";
import { limits } from "./loader.ts";

const commandField = field.extend({
  /** The values that ask for nothing but the default. */
  defaultValues: z.array(z.json()).optional(),
  /** For a restriction: which tools its value names. */
  lists: z.enum(["allowed", "withheld"]).optional(),
});

/** What one reader makes of a command's file. */
const reader = {
  fields: z.record(z.string(), commandField).default({}),
  otherFields: documentKind.otherFields,
  body: documentKind.body,
  loader: fact({ name: z.enum(COMMAND_LOADER_NAMES), limits: limits.optional() }).optional(),
  /** Whether the model may start a command, as it does a skill. */
  modelMayRun: yesOrNo.optional(),
  /** What becomes of the user's words where the prompt has no placeholder for them. */
  unplacedArguments: fact({ handling: z.enum(["appended", "dropped"]) }).optional(),
  /** Present where the highest `$N` of a prompt takes all the remaining words. */
  lastArgumentTakesRest: fact({}).optional(),
  /** Where the user is not asked about inline shell: it runs `unasked`, or only if it is `allowed-before`. */
  shellRuns: fact({ when: z.enum(["unasked", "allowed-before"]) }).optional(),
  /** Present where a command fails if its inline shell has `$(…)` or the like. */
  refusesSubstitution: fact({}).optional(),
  /** What stands for the text that is selected in the editor. */
  selection: fact({ token: z.string() }).optional(),
};

export const command = z.strictObject({
  ...documentKind,
  ...reader,
  /** What joins a subfolder's name to the command's; null where subfolders are not read. */
  subfolders: fact({ separator: z.string().nullable() }).optional(),
  /** What a file's name must be like, where the command is named after it. */
  fileName: fact({ pattern: regularExpression, expected: z.string() }).optional(),
  /** Values with which a command loads, and then fails whenever it is run. */
  runtimeChecks: z.array(fact({ key: z.string(), pattern: regularExpression, expected: z.string() })).default([]),
  maxCharacters: fact({ value: z.int().positive() }).optional(),
  /** Where no folder of commands suits all the provider's programs: the skill folders that a converted one goes to. */
  writtenAsSkill: fact({ project: z.string(), user: z.string() }).optional(),
  /** Files with this ending are read only by the provider's editor, and in its own way. */
  editor: fact({ name: z.string(), ending: z.string(), ...reader }).optional(),
});

export type CommandFacts = z.infer<typeof command>;
