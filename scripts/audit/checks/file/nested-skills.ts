import type { SkillFacts } from "../../../providers/schema/skill.ts";
import { defineMessages } from "../../../util/message.ts";
import { code, counted } from "../../../util/prose.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";

export const rules = defineRules({
  "nested-skill": {
    layer: "format",
    cause: "The skill's folder holds another SKILL.md, which some hosts list as a skill of its own.",
    remedy: "Rename the inner file.",
    examples: () => [{ ...example.skill(), around: () => ({ nestedSkills: ["inner/SKILL.md"] }) }],
    bad: () => [example.skill(), example.file("demo/inner/SKILL.md", example.SOUND_SKILL)],
    good: () => [example.skill(), example.file("demo/inner/template.md", example.SOUND_SKILL)],
  },
});

const say = defineMessages("nested-skill", {
  inside: (first: string, others: number) =>
    `${others > 0 ? `${code(first)} and ${counted(others, "other")} are` : `${code(first)} is`} inside this skill, and can be listed as a skill too.`,
  rename: "If it is a template or an example, give it another name, such as `SKILL.template.md`.",
});

export const check = defineCheck({
  kinds: ["skill"],
  // The other skills of a repository are meant to be listed.
  appliesTo: ({ nestedSkills, isAtRepositoryRoot }) => nestedSkills.length > 0 && !isAtRepositoryRoot,
  relevantFacts: ({ discovery: { insideSkills } }: SkillFacts) => (insideSkills?.value ? insideSkills : undefined),
  *run({ nestedSkills: [first = "", ...others], source }, { evidence }) {
    yield {
      rule: "nested-skill",
      severity: "note",
      at: source.positionAt(0),
      message: say.inside(first, others.length),
      suggestion: say.rename,
      evidence,
    };
  },
});
