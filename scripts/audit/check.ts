import type { Artifact } from "../artifacts/artifact.ts";
import type { Position } from "../artifacts/source.ts";
import type { LoadOutcome } from "../providers/loaders/outcome.ts";
import type { DocumentFacts, KindFacts } from "../providers/schema/kind.ts";
import type { Provider } from "../providers/schema/provider.ts";
import type { Evidence, Kind } from "../providers/vocabulary.ts";
import type { Message } from "../util/message.ts";
import type { RuleId } from "./catalog.ts";
import type { Severity } from "./result.ts";

/** One provider, its facts for the artifact's kind, and what it makes of the file's bytes. */
export interface Target<Facts = DocumentFacts> {
  provider: Provider;
  facts: Facts;
  outcome: LoadOutcome;
}

/** What a check found for one provider. Hits that differ only in `detail` and `hint` become one finding. */
export interface Hit {
  rule: RuleId;
  severity: Severity;
  at: Position;
  message: Message;
  suggestion: Message;
  /** What to add to the message and to the suggestion for this provider. */
  detail?: Message | undefined;
  hint?: Message | undefined;
  /** Left out where no fact about the provider is involved: a dead link, or a note that something is unknown. */
  evidence?: Evidence | undefined;
  /** Hits of one rule in one file that share this (by default, the message) are reported once, at the first. */
  group?: string;
  /** The key or the tool that is lost, for a converter that has already reported it. */
  subject?: string;
  stopsHost?: boolean | undefined;
}

/** The kinds whose files hold text for the model. */
export const DOCUMENT_KINDS: readonly Kind[] = ["skill", "subagent", "command", "rule", "instructions"];

interface AnyCheck {
  kinds: readonly Kind[];
  /** Asked once for all providers. A file for which it is false costs nothing more. */
  appliesTo?(artifact: Artifact): boolean;
}

/** A check that is run for each provider, since it goes by what that host read. */
interface TargetCheck<Facts> extends AnyCheck {
  relevantFacts?: undefined;
  run(artifact: Artifact, target: Target<Facts>): Iterable<Hit>;
}

/** A check that goes by facts alone. It is run once for all providers whose relevant facts are equal. */
interface FactsCheck<Facts, Relevant> extends AnyCheck {
  /** Plain data, of which sources and notes are not compared. Undefined where the check has nothing to say. */
  relevantFacts(facts: Facts, provider: Provider): Relevant | undefined;
  run(artifact: Artifact, facts: Relevant): Iterable<Hit>;
}

export type Check = TargetCheck<KindFacts> | FactsCheck<KindFacts, object>;

/** `Facts` must be what the registry holds for each of the check's kinds. */
export function defineCheck<Facts = DocumentFacts>(check: TargetCheck<Facts>): Check;
export function defineCheck<Facts, Relevant extends object>(check: FactsCheck<Facts, Relevant>): Check;
export function defineCheck(check: AnyCheck): Check {
  return check as Check;
}
