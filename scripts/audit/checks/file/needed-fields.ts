import { defineMessages } from "../../../util/message.ts";
import { codeList } from "../../../util/prose.ts";
import type { Hit } from "../../check.ts";

const say = defineMessages("needed-fields", {
  give: (lines: string[]) => `Give it frontmatter with ${codeList(lines)}.`,
});

/** Where it is known which values a file lacks, says so in place of the general advice. */
export function withNeededFields(hits: readonly Hit[], needed: Record<string, unknown> | undefined): Hit[] {
  const lines = Object.entries(needed ?? {}).map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
  return hits.map((hit) =>
    lines.length > 0 && (hit.rule === "field-missing" || hit.rule === "frontmatter-missing")
      ? { ...hit, suggestion: say.give(lines) }
      : hit,
  );
}
