import type { Fact } from "./schema/fact.ts";

/** Every fact under `value`, with the dotted path to it. */
export function* factsIn(value: unknown, path = ""): Generator<{ path: string; fact: Fact }> {
  if (typeof value !== "object" || value === null) return;
  if ("evidence" in value && "source" in value) yield { path, fact: value as Fact };
  for (const [key, child] of Object.entries(value)) yield* factsIn(child, path ? `${path}.${key}` : key);
}
