import { z } from "zod";
import { CAPABILITIES } from "../vocabulary.ts";
import { fact } from "./fact.ts";

/** `names: []` says that the provider has no such tool; a capability left out is unknown. */
const capability = fact({
  names: z.array(z.string()),
  /** Names that it used to have, or has in another edition. They are recognised, never suggested. */
  aliases: z.array(z.string()).default([]),
  /** Completes "…, which": a condition on using the tool, such as "works only in Plan mode". */
  caveat: z.string().optional(),
});

export const tools = z.strictObject({
  capabilities: z.partialRecord(z.enum(CAPABILITIES), capability).default({}),
  /** Tools that fit no shared capability. */
  others: z.array(fact({ names: z.array(z.string()).min(1) })).default([]),
  /** How a tool from an MCP server is named, with `{server}` and `{tool}`; null where there is no MCP. */
  mcp: fact({ naming: z.string().nullable() }).optional(),
});
