import { z } from "zod";
import { fact } from "./fact.ts";
import { failureScope, fieldRoles, settingsKind } from "./settings.ts";

const transport = z.enum(["stdio", "http", "sse", "websocket"]);

/** One way to write a server. An entry is read by the first that fits it. */
const form = fact({
  /** The key that holds the command or the URL. */
  key: z.string(),
  /** The values of the type key that go with it, null for none; the first is written. Left out, the type is not read. */
  types: z.array(z.string().nullable()).min(1).optional(),
  /** In the order in which they are tried. */
  transports: z.array(transport).min(1),
  /** Whether the program and its arguments are one list. */
  list: z.boolean().optional(),
  needsArgs: z.boolean().optional(),
});

const role = z.enum([
  "args",
  "env",
  "headers",
  "cwd",
  "enabled",
  "disabled",
  "timeout-seconds",
  "timeout-milliseconds",
  "allowed-tools",
  "blocked-tools",
  "env-names", // variables that are passed on to the server
  "header-names", // header to the variable that holds its value
  "bearer-name", // the variable that holds the bearer token
  "needed", // has no common form, and the server may not work without it: sign-in settings, a file of variables
  "optional", // has no common form, and the server works without it
]);

const syntax = z.enum([
  "braced", // ${NAME}
  "braced-default", // ${NAME:-default}
  "bare", // $NAME
  "env-prefix", // ${env:NAME}
  "env-braces", // {env:NAME}
  "secrets", // ${{ secrets.NAME }}
]);

const part = z.enum(["command", "args", "cwd", "env", "url", "headers"]);

export const mcp = z.strictObject({
  ...settingsKind,
  typeKey: z.string().default("type"),
  forms: z.array(form).default([]),
  /** A key under which an entry may hold its form and fields instead. */
  nestedUnder: fact({ key: z.string() }).optional(),
  /** What an entry that fits no form does. Left out, that is not known. */
  invalid: fact({ failureScope }).optional(),
  /** What a value under `args`, `env` or `headers` that is not text does. */
  textOnly: fact({ failureScope }).optional(),
  serverName: fact({ allows: z.string() }).optional(),
  fields: fieldRoles(role),
  /** How environment variables are referred to. The first syntax is the one to write. */
  variables: z
    .array(fact({ syntaxes: z.array(syntax).min(1), in: z.array(part).min(1), userOnly: z.boolean().optional() }))
    .default([]),
  /** Present where it is known that every other reference stays as written. */
  othersStayLiteral: fact({}).optional(),
  /** Whether a local server gets the host's whole environment. */
  inheritsEnvironment: fact({ value: z.boolean() }).optional(),
  /** A value under `env` or `headers` that starts with this is run as a command. */
  commandPrefix: fact({ prefix: z.string() }).optional(),
});

export type McpFacts = z.infer<typeof mcp>;
export type ServerForm = z.infer<typeof form>;
export type ServerRole = z.infer<typeof role>;
export type ServerPart = z.infer<typeof part>;
export type Transport = z.infer<typeof transport>;
export type ReferenceSyntax = z.infer<typeof syntax>;
