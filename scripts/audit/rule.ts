import type { Example, Sample } from "./examples.ts";
import type { Layer } from "./result.ts";

/** What `explain` and the docs say of a rule id. */
export interface Rule {
  layer: Layer;
  cause: string;
  remedy: string;
  /** Set where the remedy harms no tool. Any other is made in a copy, if the file was written for another tool. */
  isMendedInPlace?: true;
  /** Set where a finding can mean that the provider cannot do the thing at all, whatever is edited or converted. */
  mayBeBeyondRepair?: true;
  /** The providers that a rule affects are worked out from these. A rule with none does not depend on the provider. */
  examples?(): Example[];
  /** What raises the rule, for a reader. Default: the first of `examples`. */
  bad?(): Sample;
  /** The same once mended. If it is in another provider's place than the bad one, it is meant for that provider. */
  good(): Sample;
  /** Set where the remedy does not remove the finding, but leaves it as a note. */
  remedyLeavesNote?: true;
}

/** Users name these ids in suppressions and scripts, so an id is never renamed or given another meaning. */
export function defineRules<Id extends string>(rules: Record<Id, Rule>): Record<Id, Rule> {
  return rules;
}
