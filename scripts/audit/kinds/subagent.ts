import { loadSubagent } from "../../loaders/subagents/load-subagent.ts";
import { factsFor } from "../../meaning/subagent.ts";
import type { SubagentFacts } from "../../providers/schema/subagent.ts";
import type { KindAudit } from "../rule.ts";
import { loading } from "../rules/loading.ts";
import { mcpToolNames } from "../rules/mcp-tool-names.ts";
import { description } from "../rules/subagent/description.ts";
import { lostSettings } from "../rules/subagent/lost-settings.ts";
import { mode } from "../rules/subagent/mode.ts";
import { model } from "../rules/subagent/model.ts";
import { restrictions } from "../rules/subagent/restrictions.ts";
import { template } from "../rules/subagent/template.ts";
import { unknownToolNames } from "../rules/subagent/unknown-tools.ts";
import { toolNames } from "../rules/tool-names.ts";
import { variables } from "../rules/variables.ts";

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
