import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { readArtifact } from "../../artifacts/read.ts";
import { SKILL_FILE, skillAt } from "../../artifacts/search.ts";
import { auditArtifact } from "../../audit/audit.ts";
import { bundledRegistry } from "../../providers/bundled.ts";
import { fenced } from "../../report/markdown.ts";
import { providerTable } from "../../report/provider-docs/comparison.ts";
import { terminalOf } from "../../report/terminal.ts";
import { providerMatrix } from "../../report/text-matrix.ts";
import { ruleReference } from "./rule-reference.ts";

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
  "docs/rules.md": ruleReference,
};
