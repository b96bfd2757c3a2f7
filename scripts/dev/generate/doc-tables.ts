import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { readArtifact } from "../../artifacts/read.ts";
import { SKILL_FILE, skillAt } from "../../artifacts/search.ts";
import { affectedBy, describeReach } from "../../audit/affected.ts";
import { auditArtifact } from "../../audit/audit.ts";
import { RULES, type RuleId } from "../../audit/catalog.ts";
import { LAYERS } from "../../audit/result.ts";
import { bundledRegistry } from "../../providers/bundled.ts";
import { fenced, markdownTable } from "../../report/markdown.ts";
import { providerTable } from "../../report/provider-docs/comparison.ts";
import { terminalOf } from "../../report/terminal.ts";
import { providerMatrix } from "../../report/text-matrix.ts";
import { capitalized, code } from "../../util/prose.ts";
import { compareText } from "../../util/values.ts";

/** What goes between `<!-- generated -->` and `<!-- /generated -->` in each page. */
export const DOC_TABLES: Record<string, () => string> = {
  "README.md": () => {
    const folder = fileURLToPath(new URL("../../../examples/release-notes", import.meta.url));
    const example = readArtifact(bundledRegistry(), skillAt(join(folder, SKILL_FILE), SKILL_FILE, folder));
    return fenced(
      providerMatrix(auditArtifact(example, { providers: bundledRegistry().select() }), terminalOf(100, false)),
    );
  },
  "docs/providers.md": () =>
    providerTable(bundledRegistry().providers, ({ snapshot }) => `../skills/skill-portability/${snapshot}`),
  "docs/rules.md": () =>
    LAYERS.map((layer) => {
      const rules = Object.entries(RULES)
        .filter(([, rule]) => rule.layer === layer)
        .sort(([a], [b]) => compareText(a, b));
      const rows = rules.map(([id, { cause, remedy }]) => [
        code(id),
        cause,
        describeReach(affectedBy(bundledRegistry(), id as RuleId)),
        remedy,
      ]);
      return `## ${capitalized(layer)}\n\n${markdownTable(["Rule", "Cause", "Affects", "Remedy"], rows)}`;
    }).join("\n\n"),
};
