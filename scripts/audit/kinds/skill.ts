import { loadSkill } from "../../providers/loaders/skills/load-skill.ts";
import type { SkillFacts } from "../../providers/schema/skill.ts";
import type { KindAudit } from "../check.ts";
import { accidentalExpansion } from "../checks/body/accidental-expansion.ts";
import { installPath } from "../checks/body/install-path.ts";
import { links } from "../checks/body/links.ts";
import { mcpToolNames } from "../checks/body/mcp-tool-names.ts";
import { placeholders } from "../checks/body/placeholders.ts";
import { toolNames } from "../checks/body/tool-names.ts";
import { bodyCut } from "../checks/body/truncation.ts";
import { variables } from "../checks/body/variables.ts";
import { unreadPage } from "../checks/file/limits.ts";
import { loading } from "../checks/file/load-errors.ts";
import { nestedSkills } from "../checks/file/nested-skills.ts";
import { description } from "../checks/frontmatter/description.ts";
import { ignoredFields } from "../checks/frontmatter/ignored-fields.ts";
import { nonstandardFields } from "../checks/frontmatter/nonstandard-fields.ts";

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
