import { loadSkill } from "../../providers/loaders/skills/load-skill.ts";
import type { SkillFacts } from "../../providers/schema/skill.ts";
import { accidentalExpansion } from "../checks/accidental-expansion.ts";
import { bodyCut } from "../checks/body-cut.ts";
import { description } from "../checks/description.ts";
import { ignoredFields } from "../checks/ignored-fields.ts";
import { installPath } from "../checks/install-path.ts";
import { unreadPage } from "../checks/limits.ts";
import { links } from "../checks/links.ts";
import { loading } from "../checks/loading.ts";
import { mcpToolNames } from "../checks/mcp-tool-names.ts";
import { nestedSkills } from "../checks/nested-skills.ts";
import { nonstandardFields } from "../checks/nonstandard-fields.ts";
import { placeholders } from "../checks/placeholders.ts";
import { toolNames } from "../checks/tool-names.ts";
import { variables } from "../checks/variables.ts";
import type { KindAudit } from "../rule.ts";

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
