import { loadSkill } from "../../loaders/load-skill.ts";
import type { SkillFacts } from "../../providers/schema/skill.ts";
import type { KindAudit } from "../rule.ts";
import { accidentalExpansion } from "../rules/accidental-expansion.ts";
import { bodyCut } from "../rules/body-cut.ts";
import { description } from "../rules/description.ts";
import { ignoredFields } from "../rules/ignored-fields.ts";
import { installPath } from "../rules/install-path.ts";
import { unreadPage } from "../rules/limits.ts";
import { links } from "../rules/links.ts";
import { loading } from "../rules/loading.ts";
import { mcpToolNames } from "../rules/mcp-tool-names.ts";
import { nestedSkills } from "../rules/nested-skills.ts";
import { nonstandardFields } from "../rules/nonstandard-fields.ts";
import { placeholders } from "../rules/placeholders.ts";
import { toolNames } from "../rules/tool-names.ts";
import { variables } from "../rules/variables.ts";

export const skill: KindAudit<SkillFacts> = {
  load: ({ file }, facts) => loadSkill(file, facts),
  rules: [
    loading,
    description,
    ignoredFields,
    nonstandardFields,
    nestedSkills,
    placeholders,
    variables,
    accidentalExpansion,
    bodyCut,
    links,
    unreadPage,
    installPath,
    toolNames,
    mcpToolNames,
  ],
};
