import type { Fact } from "./schema/fact.ts";
import { EVIDENCE_LEVELS, type Evidence } from "./vocabulary.ts";

/** Every fact under `value`, with the dotted path to it. */
export function* factsIn(value: unknown, path = ""): Generator<{ path: string; fact: Fact }> {
  if (typeof value !== "object" || value === null) return;
  if ("evidence" in value && "source" in value) yield { path, fact: value as Fact };
  for (const [key, child] of Object.entries(value)) yield* factsIn(child, path ? `${path}.${key}` : key);
}

/** A conclusion is as sure as the least sure fact behind it. */
export function weakest(first: Evidence, ...rest: Evidence[]): Evidence {
  return rest.reduce((a, b) => (EVIDENCE_LEVELS.indexOf(b) > EVIDENCE_LEVELS.indexOf(a) ? b : a), first);
}
