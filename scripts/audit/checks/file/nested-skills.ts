import type { Artifact } from "../../../artifacts/artifact.ts";
import type { SkillFacts } from "../../../providers/schema/skill.ts";
import { code, counted } from "../../../util/prose.ts";
import type { Hit, Target } from "../../check.ts";

export function* nestedSkills({ nestedSkills, source }: Artifact, { facts }: Target<SkillFacts>): Iterable<Hit> {
  const { insideSkills } = facts.discovery;
  const [first, ...others] = nestedSkills;
  if (!first || !insideSkills?.value) return;
  const subject = others.length > 0 ? `${code(first)} and ${counted(others.length, "other")} are` : `${code(first)} is`;
  yield {
    rule: "nested-skill",
    severity: "note",
    at: source.positionAt(0),
    message: `${subject} inside this skill, and can be listed as a skill too.`,
    suggestion: "If it is a template or an example, give it another name, such as `SKILL.template.md`.",
    evidence: insideSkills.evidence,
  };
}
