import { z } from "zod";
import { SUBAGENT_LOADER_NAMES } from "../loaders/subagents/names.ts";
import { ACCESS_ROLES, SETTING_ROLES } from "../subagent-vocabulary.ts";
import { CAPABILITIES } from "../vocabulary.ts";
import { fact, regularExpression } from "./fact.ts";
import { field } from "./fields.ts";
import { documentKind } from "./kind.ts";
import { limits } from "./loader.ts";

const capabilities = z.array(z.enum(CAPABILITIES));
const toolTable = z.record(z.string(), capabilities);

/** Of several fields with one role, the first is the one to write. An `ignored` field with a role shows intent only. */
const subagentField = field.extend({
  role: z.enum([...ACCESS_ROLES, ...SETTING_ROLES]).optional(),
  /** Each value that it takes, with the word that all providers share for it. */
  values: z.record(z.string(), z.string()).optional(),
  /** What the subagent may not do while the field has a value under `when`. */
  withholds: capabilities.optional(),
  /** For a list of names: whether it is written as one string with commas. */
  commas: z.boolean().optional(),
  /** Text that the host turns into a line break. */
  lineBreak: z.string().optional(),
});

/** The names in a subagent's tool lists and permissions, which are not always those that the model sees. */
const toolNames = fact({
  /** Groups come before their members. An empty list marks a tool that fits no shared capability. */
  names: toolTable,
  /** Read, and never written. */
  aliases: toolTable.default({}),
  anyCase: z.boolean().default(false),
  /** Whether spaces part the names in a string, as commas do. */
  spaces: z.boolean().default(false),
  /** Whether `Name(pattern)` is taken for `Name`. */
  specifiers: z.boolean().default(false),
  /** The name that stands for every tool. */
  all: z.string().optional(),
  emptyList: z.enum(["no-tools", "all-tools"]).default("no-tools"),
  /** Whether a subagent whose file has no list may get no tools. */
  needsList: z.boolean().default(false),
  /** `ignored-unless-all`: the subagent does not start if no name is known. */
  unknown: z.enum(["ignored", "ignored-unless-all", "refused", "hangs"]).optional(),
  /** What a subagent has only where its file allows it by name. */
  optIn: capabilities.default([]),
  mcp: z
    .strictObject({
      /** With the groups `server` and `tool`. */
      pattern: regularExpression,
      /** With `{server}` and `{tool}`; the tool `*` is all of a server's. */
      naming: z.string(),
      /** How all of a server's tools are named, where not in that way. */
      whole: z.string().optional(),
      /** The name that stands for the tools of every server. */
      all: z.string().optional(),
    })
    .optional(),
  /** Permissions that are no tools and that `mcp.all` would cover too, with their defaults. */
  nonToolPermissions: z.record(z.string(), z.string()).default({}),
});

const models = fact({
  /** Any name that might be a model here. */
  pattern: regularExpression,
  expected: z.string(),
  /** The names that are safe to write, whatever the user has set up. */
  safePattern: regularExpression.optional(),
  /** What becomes of another name. `sent`: it goes to the model's API as it is. */
  onUnknown: z.enum(["fails", "sent", "unknown"]),
});

export const subagent = z.strictObject({
  ...documentKind,
  /** Left out where nobody has seen how the host parses. */
  loader: fact({ name: z.enum(SUBAGENT_LOADER_NAMES), limits: limits.optional() }).optional(),
  fields: z.record(z.string(), subagentField).default({}),
  /** It passes over a file whose name starts with this. */
  skippedPrefix: fact({ value: z.string().min(1) }).optional(),
  toolNames: toolNames.optional(),
  models: models.optional(),
  /** The prompt is a template. `pattern` captures an input's name, and one that is not `known` fails the subagent. */
  template: fact({ pattern: regularExpression, known: z.array(z.string()) }).optional(),
  /** A setting that makes the file a subagent. `ifMissing` completes "Without it, …". */
  marker: fact({ key: z.string(), value: z.json(), ifMissing: z.string() }).optional(),
  /** In a plugin: the fields that need not be there, and those that have no effect. */
  inPlugin: fact({ optional: z.array(z.string()), ignored: z.array(z.string()) }).optional(),
  /** For a provider whose agents are folders of instruction files: where one goes, and what each file holds. */
  workspace: fact({
    path: z.string(),
    files: z.strictObject({ identity: z.string(), persona: z.string(), rules: z.string() }),
    setup: z.string(),
  }).optional(),
});

export type SubagentFacts = z.infer<typeof subagent>;
export type SubagentField = z.infer<typeof subagentField>;
export type ToolNames = z.infer<typeof toolNames>;
