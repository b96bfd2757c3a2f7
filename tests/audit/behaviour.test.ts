import { expect, test } from "vitest";
import { auditSkill } from "../support/audit.ts";
import { skill } from "../support/files.ts";
import cases from "./behaviour.json" with { type: "json" };

// The expectations are model-labelled: a verdict, or `verdict:layer` where a warning in that layer names the provider.
test.for(cases)("$name", ({ body, frontmatter, files, expect: expected }) => {
  const result = auditSkill(skill(body, frontmatter), { files });
  for (const [provider, label] of Object.entries(expected)) {
    const [verdict, layer] = label.split(":");
    expect(result.providers[provider].verdict, provider).toBe(verdict);
    const warned = result.findings.filter((one) => one.severity === "warning" && one.providers.includes(provider));
    if (layer)
      expect(
        warned.map((one) => one.layer),
        provider,
      ).toContain(layer);
  }
});
