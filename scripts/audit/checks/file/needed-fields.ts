import { code, listOf } from "../../../util/prose.ts";
import type { Hit } from "../../check.ts";

/** Where it is known which values a file lacks, says so in place of the general advice. */
export function withNeededFields(hits: Iterable<Hit>, needed: Record<string, unknown> | undefined): Hit[] {
  const lines = Object.entries(needed ?? {}).map(([key, value]) => code(`${key}: ${JSON.stringify(value)}`));
  return [...hits].map((hit) =>
    lines.length > 0 && (hit.rule === "field-missing" || hit.rule === "frontmatter-missing")
      ? { ...hit, suggestion: `Give it frontmatter with ${listOf(lines)}.` }
      : hit,
  );
}
