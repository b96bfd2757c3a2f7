import type { LoadOutcome, SkillFile } from "../../../scripts/providers/loaders/outcome.ts";
import { loadSkill } from "../../../scripts/providers/loaders/skills/load-skill.ts";
import { type SkillFacts, skill } from "../../../scripts/providers/schema/skill.ts";
import { REGISTRY } from "../../support/registry.ts";

export const SOUND = "---\nname: demo\ndescription: Sorts notes\n---\nSort them.\n";
export const DOCUMENTED = { evidence: "documented", source: "docs" };

export function withLines(lines: string): string {
  return SOUND.replace("\n---", () => `\n${lines}\n---`);
}

export function factsOf(id: string): SkillFacts {
  return REGISTRY.get(id).kinds.skill as SkillFacts;
}

export function madeUpFacts(facts: object = {}): SkillFacts {
  return skill.parse({ support: { value: true, ...DOCUMENTED }, ...facts });
}

export function load(
  content: string | Uint8Array,
  facts: SkillFacts | string,
  file: Partial<SkillFile> = {},
): LoadOutcome {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  return loadSkill(
    { bytes, fileName: "SKILL.md", folderName: "demo", isLink: false, ignoredBy: [], ...file },
    typeof facts === "string" ? factsOf(facts) : facts,
  );
}

export function causes({ obstacles }: LoadOutcome): string[] {
  return obstacles.map(({ cause }) => (cause.type === "check" ? `${cause.key} ${cause.check.must}` : cause.type));
}
