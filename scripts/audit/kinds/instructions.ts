import { loadRule } from "../../loaders/rules/load-rule.ts";
import type { InstructionsFacts } from "../../providers/schema/instructions.ts";
import type { KindAudit, Rule } from "../rule.ts";
import { garbled } from "../rules/garbled.ts";
import { imports } from "../rules/instructions/imports.ts";
import { optIn } from "../rules/instructions/opt-in.ts";
import { size } from "../rules/instructions/size.ts";
import { loading } from "../rules/loading.ts";
import { mcpToolNames } from "../rules/mcp-tool-names.ts";
import { renaming } from "../rules/renaming.ts";
import { toolNames } from "../rules/tool-names.ts";

/** What holds for any text that is put before the model, a rule's too. */
export const TEXT_RULES: readonly Rule<InstructionsFacts>[] = [
  renaming,
  optIn,
  garbled,
  size,
  imports,
  toolNames,
  mcpToolNames,
];

export const instructions: KindAudit<InstructionsFacts> = {
  // No field of an instruction file has any effect, so none is missed.
  load: ({ file, stem }, facts) => ({ ...loadRule(file.bytes, stem, facts), frontmatterLost: undefined }),
  rules: [loading, ...TEXT_RULES],
};
