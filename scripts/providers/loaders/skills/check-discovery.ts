import type { Fact } from "../../schema/fact.ts";
import type { SkillFacts } from "../../schema/skill.ts";
import type { Obstacle, SkillFile } from "../outcome.ts";

const FILE_NAME = "SKILL.md";

/** What keeps a host from finding the file, by its registry entry. */
export function checkDiscovery(file: SkillFile, { discovery, linkedFile }: SkillFacts): Obstacle[] {
  const { anyCaseFileName, ignoreFiles } = discovery;
  const obstacles: Obstacle[] = [];
  if (file.fileName !== FILE_NAME) obstacles.push(...unlessAllowed("file-name", anyCaseFileName));
  if (file.isLink) obstacles.push(...unlessAllowed("linked-file", linkedFile));
  for (const by of file.ignoredBy) {
    if (ignoreFiles?.names.includes(by)) {
      obstacles.push({ cause: { type: "ignored", by }, effect: "refused", evidence: ignoreFiles.evidence });
    }
  }
  return obstacles;
}

function unlessAllowed(type: "file-name" | "linked-file", fact: (Fact & { value: boolean }) | undefined): Obstacle[] {
  if (!fact) return [{ cause: { type }, effect: "unconfirmed", evidence: "documented" }];
  return fact.value ? [] : [{ cause: { type }, effect: "refused", evidence: fact.evidence }];
}
