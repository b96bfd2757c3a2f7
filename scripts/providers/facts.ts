import type { Fact } from "./schema/fact.ts";

/** Keys whose values are a host's own settings, where `evidence` and `source` would be ordinary words. */
const FREE_FORM = new Set(["when", "defaultValues", "value", "keys", "modes"]);

/** Every fact under `value`, with the dotted path to it. */
export function* factsIn(value: unknown, path = ""): Generator<{ path: string; fact: Fact }> {
  if (typeof value !== "object" || value === null) return;
  const isFact =
    "evidence" in value && typeof value.evidence === "string" && "source" in value && Array.isArray(value.source);
  if (isFact) yield { path, fact: value as Fact };
  for (const [key, child] of Object.entries(value)) {
    if (!isFact || !FREE_FORM.has(key)) yield* factsIn(child, path ? `${path}.${key}` : key);
  }
}
