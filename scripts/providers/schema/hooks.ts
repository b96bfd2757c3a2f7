import { z } from "zod";
import { CAPABILITIES } from "../vocabulary.ts";
import { fact } from "./fact.ts";
import { failureScope, fieldRoles, settingsKind } from "./settings.ts";

/** The moments that more than one provider has a hook for. */
const event = z.enum([
  "session-start",
  "session-end",
  "prompt",
  "before-model",
  "after-model",
  "before-tool",
  "permission",
  "after-tool",
  "tool-failure",
  "subagent-start",
  "subagent-stop",
  "before-compact",
  "after-compact",
  "notification",
  "stop",
]);

const shape = z.enum([
  "grouped", // event: [{ matcher, hooks: [handler] }]
  "flat", // event: [{ matcher, ...handler }]
  "named", // name: { event: [...] }, grouped for tool events and flat for the others
  "listed", // [{ name, trigger, matcher, action: handler }]
]);

const toolNames = z.partialRecord(z.enum(CAPABILITIES), z.array(z.string()));

const matcher = fact({
  /** Whether a regular expression may match anywhere in a tool's name, or has to match all of it. */
  regex: z.enum(["anywhere", "whole"]),
  /** Plain names joined by one of these characters are compared exactly instead. */
  listSeparators: z.string().optional(),
  /** Whether `*` and an empty matcher match nothing, where usually they match everything. */
  noWildcard: z.boolean().optional(),
  /** What hooks call the tools, where that is not what the model calls them. */
  tools: toolNames.optional(),
  /** More names, which are only compared exactly. */
  aliases: toolNames.optional(),
  mcpNaming: z.string().optional(),
  /** Whether, for an event that is not about a tool, the matcher is one exact word. */
  exactOnOtherEvents: z.boolean().optional(),
  ignoredOn: z.array(event).optional(),
});

/** Events that are written, matched and fed alike. A provider has a second family where it also takes another's names. */
const family = z.strictObject({
  /** The first is the one to write. */
  shapes: fact({ accepts: z.array(shape).min(1) }),
  /** Whether it is read only from borrowed locations. */
  borrowed: z.boolean().optional(),
  events: z.array(
    fact({
      names: z.record(z.string(), event).default({}),
      /** Events of no common kind. The same name at two providers is taken for the same event. */
      others: z.array(z.string()).default([]),
      /** These events fire only for such tools, and their matcher is about something else. */
      onlyFor: z.array(z.enum(CAPABILITIES)).optional(),
    }),
  ),
  matcher: matcher.optional(),
  /** The key of a hook's JSON input that holds the tool's arguments, which stands for the input's whole layout. */
  input: fact({ argumentsKey: z.string() }).optional(),
});

const role = z.enum([
  "command",
  "posix-command",
  "windows-command",
  "program", // run without a shell, with `args`
  "args", // without a `program`, makes `command` one
  "url",
  "prompt",
  "timeout",
  "env",
  "cwd",
  "background",
  "condition", // narrows when it runs
  "needed", // has no common form, and changes when or how the hook runs
  "optional", // a label
]);

export const hooks = z.strictObject({
  ...settingsKind,
  /** Top-level keys that a new file starts with. */
  header: fact({ keys: z.record(z.string(), z.json()) }).optional(),
  /** A JSON file with any other top-level key is not read. */
  allowedKeys: fact({ keys: z.array(z.string()) }).optional(),
  /** The setting, by dotted key, that turns all hooks off. */
  offSwitch: fact({ key: z.string(), value: z.boolean() }).optional(),
  families: z.array(family).default([]),
  handlers: fact({
    types: z.array(z.string()).min(1),
    /** Types that run, and mean something else than they do elsewhere. */
    nonstandardTypes: z.array(z.string()).optional(),
    /** Types that are passed over without harm to the rest. */
    skipped: z.array(z.string()).optional(),
    typeRequired: z.boolean().optional(),
  }).optional(),
  /** What an entry of the wrong shape does, and one of an unknown type. Under a `guarded` event, either costs the file. */
  invalid: fact({ shape: failureScope, type: failureScope, guarded: z.array(event).optional() }).optional(),
  fields: fieldRoles(role),
  /** A value of `millisecondsFrom` or more is read as milliseconds. */
  timeout: fact({ unit: z.enum(["seconds", "milliseconds"]), millisecondsFrom: z.int().optional() }).optional(),
  /** Present where it is known that no other provider's folder variable is set. */
  otherFoldersUnset: fact({}).optional(),
  /** Whether one command that two files give for an event runs twice. */
  runsDuplicates: fact({ value: z.boolean() }).optional(),
});

export type HooksFacts = z.infer<typeof hooks>;
export type HookEvent = z.infer<typeof event>;
export type HookFamily = z.infer<typeof family>;
export type HookRole = z.infer<typeof role>;
export type HookShape = z.infer<typeof shape>;
export type MatcherFacts = z.infer<typeof matcher>;
