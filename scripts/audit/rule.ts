import type { Artifact } from "../artifacts/artifact.ts";
import type { Position } from "../artifacts/source.ts";
import type { LoadOutcome } from "../loaders/outcome.ts";
import type { Provider } from "../providers/schema/provider.ts";
import type { SkillFacts } from "../providers/schema/skill.ts";
import type { Evidence } from "../providers/vocabulary.ts";
import type { RuleId } from "./catalog.ts";
import type { Severity } from "./result.ts";

/** One provider, its facts for the artifact's kind, and what it makes of the file's bytes. */
export interface Target {
  provider: Provider;
  facts: SkillFacts;
  outcome: LoadOutcome;
}

/** What a rule found for one provider. Hits that differ only in `detail` and `hint` become one finding. */
export interface Hit {
  rule: RuleId;
  severity: Severity;
  at: Position;
  message: string;
  suggestion: string;
  /** What to add to the message and to the suggestion for this provider. */
  detail?: string | undefined;
  hint?: string | undefined;
  /** Left out where no fact about the provider is involved, as with a dead link. */
  evidence?: Evidence | undefined;
  /** Hits of one rule in one file that share this (by default, the message) are reported once, at the first. */
  group?: string;
}

export type Rule = (artifact: Artifact, target: Target) => Iterable<Hit>;
