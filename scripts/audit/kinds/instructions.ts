import { loadRule } from "../../providers/loaders/rules/load-rule.ts";
import type { InstructionsFacts } from "../../providers/schema/instructions.ts";
import { garbled } from "../checks/garbled.ts";
import { imports } from "../checks/instructions/imports.ts";
import { optIn } from "../checks/instructions/opt-in.ts";
import { size } from "../checks/instructions/size.ts";
import { loading } from "../checks/loading.ts";
import { mcpToolNames } from "../checks/mcp-tool-names.ts";
import { renaming } from "../checks/renaming.ts";
import { toolNames } from "../checks/tool-names.ts";
import type { KindAudit, Rule } from "../rule.ts";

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
