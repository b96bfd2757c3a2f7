import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { auditSkill } from "../support/audit.ts";
import { skill } from "../support/files.ts";
import cases from "./behaviour.json" with { type: "json" };

// A case a line, with the providers listed under each label.
const wide = readFileSync(new URL("behaviour-wide.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => {
    const one = JSON.parse(line);
    const labels = Object.entries(one.expect).flatMap(([label, ids]) => ids.split(" ").map((id) => [id, label]));
    return { ...one, expect: Object.fromEntries(labels) };
  });

// The expectations are model-labelled: a verdict, or `verdict:layer` where a warning in that layer names the provider.
test.for([...cases, ...wide])("$name", ({ body, frontmatter, files, expect: expected }) => {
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
