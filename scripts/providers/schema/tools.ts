import { z } from "zod";
import { fact } from "./fact.ts";
import { capability } from "./words.ts";

const toolsFor = fact({
  names: z.array(z.string()).describe("These are the tools that do it. An empty list says that the provider has none."),
  aliases: z
    .array(z.string())
    .default([])
    .describe(
      "These are names that it used to have, or has in another edition. They are recognised and never suggested.",
    ),
  caveat: z
    .string()
    .optional()
    .describe('This is a condition on using the tool. It completes "…, which", as in "works only in Plan mode".'),
});

export const tools = z.strictObject({
  capabilities: z
    .partialRecord(capability, toolsFor)
    .default({})
    .describe("These are the tools for each capability. A capability that is left out is unknown."),
  others: z
    .array(fact({ names: z.array(z.string()).min(1).describe("These are their names.") }))
    .default([])
    .describe("These are the tools that fit no shared capability."),
  mcp: fact({
    naming: z
      .string()
      .nullable()
      .describe("This is the name with `{server}` and `{tool}` in it, or null where there is no MCP."),
  })
    .optional()
    .describe("This says how a tool from an MCP server is named."),
});
