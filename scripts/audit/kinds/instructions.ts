import { loadRule } from "../../providers/loaders/rules/load-rule.ts";
import type { InstructionsFacts } from "../../providers/schema/instructions.ts";
import type { KindAudit, Rule } from "../check.ts";
import { mcpToolNames } from "../checks/body/mcp-tool-names.ts";
import { toolNames } from "../checks/body/tool-names.ts";
import { garbled } from "../checks/file/garbled.ts";
import { loading } from "../checks/file/load-errors.ts";
import { renaming } from "../checks/file/renaming.ts";
import { imports } from "../checks/instructions/imports.ts";
import { optIn } from "../checks/instructions/opt-in.ts";
import { size } from "../checks/instructions/size.ts";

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
