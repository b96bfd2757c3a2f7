import { CATALOG, type RuleId } from "../audit/catalog/index.ts";
import { affectedBy, describeReach } from "../audit/catalog/reach.ts";
import { LAYERS } from "../audit/result.ts";
import { capitalized, code } from "../prose.ts";
import { PROVIDERS } from "../providers/bundled.ts";
import { markdownTable } from "../report/markdown.ts";
import { providerTable } from "../snapshots/comparison.ts";

/** What goes between `<!-- generated -->` and `<!-- /generated -->` in each page. */
export const DOC_TABLES: Record<string, () => string> = {
  "docs/providers.md": () => providerTable(PROVIDERS, ({ snapshot }) => `../skills/skill-portability/${snapshot}`),
  "docs/rules.md": () =>
    LAYERS.map((layer) => {
      const rules = Object.entries(CATALOG).filter(([, rule]) => rule.layer === layer);
      const rows = rules.map(([id, { cause, remedy }]) => [
        code(id),
        cause,
        describeReach(affectedBy(id as RuleId)),
        remedy,
      ]);
      return `## ${capitalized(layer)}\n\n${markdownTable(["Rule", "Cause", "Affects", "Remedy"], rows)}`;
    }).join("\n\n"),
};
