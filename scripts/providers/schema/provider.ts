import { z } from "zod";
import { command } from "./command.ts";
import { fact } from "./fact.ts";
import { hooks } from "./hooks.ts";
import { instructions } from "./instructions.ts";
import { mcp } from "./mcp.ts";
import { rule } from "./rule.ts";
import { approval } from "./settings.ts";
import { skill } from "./skill.ts";
import { subagent } from "./subagent.ts";
import { tools } from "./tools.ts";

/** `url` is left out only where the address of the copy that was read is not known. */
const source = z.strictObject({ title: z.string(), url: z.url().optional() });

export const providerSchema = z.strictObject({
  id: z.string().regex(/^[a-z][a-z0-9-]*$/),
  name: z.string(),
  /** Whether it is audited when no providers are chosen. */
  default: z.boolean(),
  /** The npm release on which the observed facts were seen. */
  host: z.strictObject({ package: z.string(), version: z.string(), command: z.string() }).optional(),
  /** The day on which the sources were last read. */
  sourcesReadOn: z.iso.date(),
  /** Relative to the skill folder. */
  snapshot: z.string(),
  /** The pages that `refresh-provider-docs` fetches. */
  docs: z.array(z.url()),
  sources: z.record(z.string(), source),
  notes: z.array(fact({ text: z.string() })).default([]),
  tools: tools.prefault({}),
  /** The file that makes a folder one of this provider's plugins; with `folder`, where converted ones go. */
  plugin: fact({ manifest: z.string(), folder: z.string().optional() }).optional(),
  approval: approval.optional(),
  /** A kind that is left out is unknown; one that is not supported says so under `support`. */
  kinds: z.strictObject({
    skill: skill.optional(),
    subagent: subagent.optional(),
    command: command.optional(),
    rule: rule.optional(),
    instructions: instructions.optional(),
    hooks: hooks.optional(),
    mcp: mcp.optional(),
  }),
});

export type Provider = z.infer<typeof providerSchema>;
