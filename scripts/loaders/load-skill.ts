import type { SkillFacts } from "../providers/schema/skill.ts";
import { checkDiscovery } from "./check-discovery.ts";
import { checkFields, effectOfNoFields } from "./check-fields.ts";
import { loaderNamed } from "./hosts/index.ts";
import type { LoadOutcome, Obstacle, SkillFile } from "./outcome.ts";
import { readFile } from "./read-file.ts";

/** What a provider makes of a skill's file. Pure: it reads nothing, runs nothing and never throws. */
export function loadSkill(file: SkillFile, facts: SkillFacts): LoadOutcome {
  const loader = loaderNamed(facts.loader?.name);
  const evidence = facts.loader?.evidence ?? "documented";
  const reading = readFile(file.bytes, loader, effectOfNoFields(facts));
  const { fields, frontmatterLost } = reading;
  const { name, description, checkedName } = loader.identify(reading, file.folderName);

  const checked = checkedName === undefined ? fields : { ...fields, name: checkedName };
  const obstacles: Obstacle[] = facts.support.value
    ? [
        ...checkDiscovery(file, facts.discovery),
        ...(loader.passesOver?.(file) ?? []).map((cause) => ({ cause, effect: "refused" as const, evidence })),
        ...reading.problems.map((problem) => ({ ...problem, evidence })),
        ...(reading.explainsAbsence ? [] : checkFields(checked, facts, file.folderName)),
        ...checkBody(reading.body, facts),
      ]
    : [{ cause: { type: "unsupported" }, effect: "refused", evidence: facts.support.evidence }];

  return {
    loads: loadsDespite(obstacles),
    obstacles,
    ...(frontmatterLost && { frontmatterLost }),
    fields,
    name,
    description,
  };
}

function checkBody(body: string, { body: { required } }: SkillFacts): Obstacle[] {
  if (!required || /\S/.test(body)) return [];
  return [{ cause: { type: "empty-body" }, effect: "refused", evidence: required.evidence }];
}

function loadsDespite(obstacles: Obstacle[]): boolean | null {
  if (obstacles.some(({ effect, evidence }) => effect === "refused" && evidence !== "reported")) return false;
  return obstacles.every(({ effect }) => effect === "tolerated") ? true : null;
}
