import { expect, test } from "vitest";
import { auditInputs } from "../../scripts/app/operations/audit.ts";
import { toSarif } from "../../scripts/report/sarif.ts";
import { folderWith, skill } from "../support/files.ts";
import { REGISTRY } from "../support/registry.ts";

test("past what GitHub accepts, SARIF keeps what is broken and says that the rest is cut", async () => {
  const root = folderWith({ "demo/SKILL.md": skill("See [a](a.md)."), "zz/SKILL.md": "---\nname: zz\n---\nGo.\n" });
  const [linking, broken] = await auditInputs([root], { registry: REGISTRY, providers: REGISTRY.select("codex") });
  const findings = Array.from({ length: 25_001 }, (_, line) => ({ ...linking.findings[0], line: line + 1 }));
  const warnings = [];
  const { runs } = toSarif([{ ...linking, findings }, broken], String, (text) => warnings.push(text));
  expect([runs[0].results.length, runs[0].results[0].ruleId]).toEqual([25_000, "field-missing"]);
  expect(warnings).toEqual([expect.stringContaining("the least severe are left out")]);
});
