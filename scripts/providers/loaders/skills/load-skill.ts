import type { SkillFacts } from "../../schema/skill.ts";
import { loadDocument } from "../load-document.ts";
import type { LoadOutcome, SkillFile } from "../outcome.ts";
import { checkDiscovery } from "./check-discovery.ts";
import { loaderNamed } from "./index.ts";

/** What a provider that has skills makes of one's file. */
export function loadSkill(file: SkillFile, facts: SkillFacts): LoadOutcome {
  const loader = loaderNamed(facts.loader?.name);
  const evidence = facts.loader?.evidence ?? "documented";
  return loadDocument(file.bytes, file.folderName, facts, loader, [
    ...checkDiscovery(file, facts.discovery),
    ...(loader.passesOver?.(file) ?? []).map((cause) => ({ cause, effect: "refused" as const, evidence })),
  ]);
}
