import { z } from "zod";
import { SUBAGENT_LOADER_NAMES } from "../loaders/subagents/names.ts";
import type { ACCESS_ROLES, SettingRole } from "../subagent-vocabulary.ts";
import { choice } from "./choice.ts";
import { fact, regularExpression, yesOrNo } from "./fact.ts";
import { field } from "./fields.ts";
import { documentKind } from "./kind.ts";
import { limits } from "./loader.ts";
import { capability } from "./words.ts";

const capabilities = z.array(capability);
const toolTable = z.record(z.string(), capabilities);

const role = choice<(typeof ACCESS_ROLES)[number] | SettingRole>({
  "allowed-tools": "The key names the only tools that the subagent gets.",
  "denied-tools": "It names the tools that it does not get.",
  "tool-switches": "It maps tools to true or false.",
  permissions: "It maps tools or wildcards to allow, ask or deny, and the last match wins.",
  model: "It chooses the model.",
  effort: "It sets the reasoning effort.",
  approval: "It sets when the user is asked.",
  "max-turns": "It limits the number of turns.",
  "time-limit": "It limits the running time.",
  temperature: "It sets the sampling temperature.",
  skills: "It names the subagent's skills.",
  hooks: "It holds hooks.",
  "mcp-servers": "It holds or names MCP servers.",
  memory: "It gives the subagent a lasting memory.",
  background: "It runs the subagent in the background.",
  isolation: "It gives the subagent a working copy of its own.",
  color: "It sets the colour in which it is shown.",
  "manual-only": "Only the user may start it.",
  "model-only": "Only the model may start it.",
  "primary-only": "It makes the file a main agent, and no subagent.",
  disabled: "It switches the subagent off.",
  delegates: "It names the subagents that this one may start.",
  handoffs: "It names the agents to go on with.",
  "own-permissions": "It holds rules in a form that only this provider has.",
});

const subagentField = field.extend({
  role: role
    .optional()
    .describe(
      "This says what the key does. Of several keys with one role, the first is the one to write. On an ignored key, it shows intent only.",
    ),
  values: z
    .record(z.string(), z.string())
    .optional()
    .describe("This gives each value that the key takes the word that all providers share for it."),
  withholds: capabilities
    .optional()
    .describe("The subagent may not do these things while the key has a value under `when`."),
  commas: z
    .boolean()
    .optional()
    .describe("For a list of names, this says whether it is written as one string with commas."),
  lineBreak: z.string().optional().describe("The host turns this text into a line break."),
});

const toolNames = fact({
  names: toolTable.describe(
    "This gives each name what it can do. Groups come before their members, and an empty list marks a tool that fits no capability.",
  ),
  aliases: toolTable.default({}).describe("These are more names, which are read and never written."),
  anyCase: z.boolean().default(false).describe("This says whether names are taken in any case."),
  spaces: z.boolean().default(false).describe("This says whether spaces part the names in a string, as commas do."),
  specifiers: z.boolean().default(false).describe("This says whether `Name(pattern)` is taken for `Name`."),
  all: z.string().optional().describe("This is the name that stands for every tool."),
  emptyList: choice({
    "no-tools": "The subagent gets no tools.",
    "all-tools": "It gets every tool.",
  })
    .default("no-tools")
    .describe("This says what an empty list of tools means."),
  needsList: z
    .boolean()
    .default(false)
    .describe("This says whether a subagent whose file has no list may get no tools."),
  unknown: choice({
    ignored: "The name is ignored.",
    "ignored-unless-all": "It is ignored, but the subagent does not start if no name is known.",
    refused: "The file does not load.",
    hangs: "The subagent may hang.",
  })
    .optional()
    .describe("This says what a name that the host does not know does."),
  optIn: capabilities.default([]).describe("A subagent has these only where its file allows them by name."),
  mcp: z
    .strictObject({
      pattern: regularExpression.describe("This matches such a name, with the named groups `server` and `tool`."),
      naming: z
        .string()
        .describe("This is the name to write, with `{server}` and `{tool}`. The tool `*` is all of a server's."),
      whole: z
        .string()
        .optional()
        .describe("This is the name for all of a server's tools, where it is not written in that way."),
      all: z.string().optional().describe("This is the name that stands for the tools of every server."),
    })
    .optional()
    .describe("This says how the tools of MCP servers are named."),
  nonToolPermissions: z
    .record(z.string(), z.string())
    .default({})
    .describe("These are permissions that are no tools and that `mcp.all` would cover too, each with its default."),
});

const models = fact({
  pattern: regularExpression.describe("This matches any name that might be a model here."),
  expected: z.string().describe('This says in words what the pattern takes. It completes "A model is named by …".'),
  safePattern: regularExpression
    .optional()
    .describe("This matches the names that are safe to write, whatever the user has set up."),
  onUnknown: choice({
    fails: "The subagent fails when it is started.",
    sent: "The name goes to the model's API as it is.",
    unknown: "Nobody knows.",
  }).describe("This says what becomes of a name that `pattern` does not match."),
});

export const subagent = z.strictObject({
  ...documentKind,
  loader: fact({
    name: z.enum(SUBAGENT_LOADER_NAMES).describe("This names the host whose way of parsing it shares."),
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
  fields: z
    .record(z.string(), subagentField)
    .default({})
    .describe("These are the keys that a subagent's file may have. `a.b` is key `b` of the map under `a`."),
  skippedPrefix: fact({ value: z.string().min(1).describe("This is that start, such as `_`.") })
    .optional()
    .describe("State this where the host passes over files by the start of their name."),
  toolNames: toolNames
    .optional()
    .describe(
      "These are the names in a subagent's tool lists and permissions, which are not always those that the model sees.",
    ),
  models: models.optional().describe("This says how a subagent names its model."),
  asksUser: yesOrNo.optional().describe("This says whether a subagent can put a question to the user."),
  readOnlyBuiltIns: fact({ names: z.array(z.string()).min(1).describe("These are their names.") })
    .optional()
    .describe("These are the built-in subagents that have no tool to write a file."),
  template: fact({
    pattern: regularExpression.describe("This matches an input, and captures its name."),
    known: z.array(z.string()).describe("These are the inputs that the host fills."),
  })
    .optional()
    .describe("State this where the prompt is a template, and an unknown input fails the subagent."),
  marker: fact({
    key: z.string().describe("This is the setting's key."),
    value: z.json().describe("This is the value that it needs."),
    ifMissing: z.string().describe('This completes "Without it, …".'),
  })
    .optional()
    .describe("State this where a file needs a setting to be a subagent."),
  inPlugin: fact({
    optional: z.array(z.string()).describe("These keys need not be there."),
    ignored: z.array(z.string()).describe("These keys have no effect."),
  })
    .optional()
    .describe("This says what differs for a subagent in a plugin."),
  workspace: fact({
    path: z.string().describe("This is where such a folder goes, with `{name}` for the agent's name."),
    files: z
      .strictObject({
        identity: z.string().describe("This file says who the agent is."),
        persona: z.string().describe("This file holds its character."),
        rules: z.string().describe("This file holds its instructions."),
      })
      .describe("These are the names of its files."),
    setup: z.string().describe('This completes "To use the folder, …".'),
  })
    .optional()
    .describe("State this where an agent is a folder of instruction files."),
});

export type SubagentFacts = z.infer<typeof subagent>;
export type SubagentField = z.infer<typeof subagentField>;
export type ToolNames = z.infer<typeof toolNames>;
