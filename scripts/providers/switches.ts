import { isDeepStrictEqual } from "node:util";
import { memoize } from "../util/memoize.ts";
import { isEmpty } from "../util/values.ts";
import type { Fact } from "./schema/fact.ts";
import type { Sidecar } from "./schema/fields.ts";
import type { DocumentFacts } from "./schema/kind.ts";
import type { Feature } from "./vocabulary.ts";

/** A way to turn a feature on: a frontmatter key, or with `file` a key in a sidecar. */
export interface Switch extends Fact {
  feature: Feature;
  key: string;
  when?: unknown[] | undefined;
  file?: string;
}

type Facts = DocumentFacts & { sidecars?: Sidecar[] };

export const switchesOf = memoize((facts: Facts): Switch[] =>
  [...Object.entries(facts.fields).map(([key, field]) => ({ ...field, key })), ...(facts.sidecars ?? [])].flatMap(
    (one) => (one.feature ? [{ ...one, feature: one.feature }] : []),
  ),
);

/** The provider's usual way. */
export function switchFor(facts: Facts, feature: Feature): Switch | undefined {
  return switchesOf(facts).find((one) => one.feature === feature);
}

interface Values {
  when?: unknown[] | undefined;
  defaultValues?: unknown[] | undefined;
}

export function turnsOn({ when, defaultValues = [] }: Values, value: unknown): boolean {
  if (value === undefined) return false;
  const isAmong = (values: unknown[]): boolean => values.some((one) => isDeepStrictEqual(one, value));
  return when ? isAmong(when) : !isEmpty(value) && value !== false && !isAmong(defaultValues);
}
