import { readObservations } from "../../../scripts/dev/conformance/observations.ts";
import type { SuiteResults } from "../../../scripts/dev/conformance/suites/index.ts";
import type { SkillFacts } from "../../../scripts/providers/schema/skill.ts";
import { REGISTRY } from "../../support/registry.ts";

/** Each runnable host's registry entry, beside what it was seen to do. */
export const RECORDED = REGISTRY.runnable.map((provider) => ({
  id: provider.id,
  provider,
  facts: provider.kinds.skill as SkillFacts,
  version: readObservations(provider.id)?.version,
  seen: readObservations(provider.id)?.suites as SuiteResults,
}));
