import type { Example } from "./examples.ts";
import type { Layer } from "./result.ts";

/** What `explain` and the docs say of a rule id. */
export interface Rule {
  layer: Layer;
  cause: string;
  remedy: string;
  /** Set where a finding can mean that the provider cannot do the thing at all, whatever is edited or converted. */
  mayBeBeyondRepair?: true;
  /** The providers that a rule affects are worked out from these. A rule with none does not depend on the provider. */
  examples?(): Example[];
}

/** Users name these ids in suppressions and scripts, so an id is never renamed or given another meaning. */
export function defineRules<Id extends string>(rules: Record<Id, Rule>): Record<Id, Rule> {
  return rules;
}
