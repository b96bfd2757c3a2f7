import type { Artifact } from "../artifacts/artifact.ts";
import type { Position } from "../artifacts/source.ts";
import type { LoadOutcome } from "../providers/loaders/outcome.ts";
import type { DocumentFacts } from "../providers/schema/kind.ts";
import type { Provider } from "../providers/schema/provider.ts";
import type { Evidence } from "../providers/vocabulary.ts";
import type { RuleId } from "./catalog.ts";
import type { Severity } from "./result.ts";

/** One provider, its facts for the artifact's kind, and what it makes of the file's bytes. */
export interface Target<Facts = DocumentFacts> {
  provider: Provider;
  facts: Facts;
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
  /** Left out where no fact about the provider is involved: a dead link, or a note that something is unknown. */
  evidence?: Evidence | undefined;
  /** Hits of one rule in one file that share this (by default, the message) are reported once, at the first. */
  group?: string;
}

export type Rule<Facts = DocumentFacts> = (artifact: Artifact, target: Target<Facts>) => Iterable<Hit>;

/** How one kind is audited, given a file in a format that the provider takes. */
export interface KindAudit<Facts> {
  /** Where a provider has two readers of the kind: the facts of the one that reads this file. */
  factsFor?(artifact: Artifact, facts: Facts): Facts;
  load(artifact: Artifact, facts: Facts): LoadOutcome;
  rules: readonly Rule<Facts>[];
}
