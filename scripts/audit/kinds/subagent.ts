import { factsFor } from "../../artifacts/kinds/subagent.ts";
import { loadSubagent } from "../../providers/loaders/subagents/load-subagent.ts";
import type { SubagentFacts } from "../../providers/schema/subagent.ts";
import type { KindAudit } from "../check.ts";
import { mcpToolNames } from "../checks/body/mcp-tool-names.ts";
import { toolNames } from "../checks/body/tool-names.ts";
import { variables } from "../checks/body/variables.ts";
import { loading } from "../checks/file/load-errors.ts";
import { description } from "../checks/subagent/description.ts";
import { lostSettings } from "../checks/subagent/lost-settings.ts";
import { mode } from "../checks/subagent/mode.ts";
import { model } from "../checks/subagent/model.ts";
import { restrictions } from "../checks/subagent/restrictions.ts";
import { template } from "../checks/subagent/template.ts";
import { unknownToolNames } from "../checks/subagent/unknown-tools.ts";

export const subagent: KindAudit<SubagentFacts> = {
  load: (artifact, facts) => loadSubagent(artifact.file, artifact.stem, artifact.format, factsFor(artifact, facts)),
  rules: [
    loading,
    description,
    restrictions,
    unknownToolNames,
    model,
    lostSettings,
    mode,
    template,
    variables,
    toolNames,
    mcpToolNames,
  ],
};
