import { describe, expect, test } from "vitest";
import { meaningOf, offers } from "../../../scripts/artifacts/kinds/subagent.ts";
import { parseArtifact } from "../../../scripts/artifacts/read.ts";
import { auditArtifact } from "../../../scripts/audit/audit.ts";
import { readObservations } from "../../../scripts/dev/conformance/observations.ts";
import { loadingCasesFor, runningCasesFor } from "../../../scripts/dev/conformance/subagent-cases.ts";
import { REGISTRY } from "../../support/registry.ts";

const HOSTS = REGISTRY.providers.filter(({ host, kinds }) => host && kinds.subagent?.support.value);

describe.each(HOSTS)("$id", (provider) => {
  const facts = provider.kinds.subagent;
  const seen = readObservations(provider.id).suites.subagents;
  const audited = ({ id, content }) => {
    const fileName = `${id}.${facts.format.accepts[0] === "toml" ? "toml" : "md"}`;
    const artifact = parseArtifact(REGISTRY, fileName, content, { kind: "subagent", dialects: [provider], fileName });
    return { artifact, ...auditArtifact(artifact, { providers: [provider] }) };
  };

  test("the audit says what the host did with each file", () => {
    const cases = loadingCasesFor(provider);
    const fateOf = ({ providers, findings }) =>
      findings.some(({ stopsHost }) => stopsHost) ? "stops-host" : providers[provider.id].loads;
    expect(Object.fromEntries(cases.map((one) => [one.id, fateOf(audited(one))]))).toEqual(
      Object.fromEntries(cases.map(({ id }) => [id, seen[id]])),
    );
  });

  test.each(runningCasesFor(provider))("$id: the audit says whether it starts, and with which tools", (one) => {
    const { artifact, findings } = audited(one);
    const isFatal = {
      "model-unknown": facts.models?.onUnknown === "fails",
      "template-input": true,
      "tool-unknown": facts.toolNames?.unknown === "ignored-unless-all",
    };
    const fails = findings.some(({ rule, severity }) => severity === "warning" && isFatal[rule]);
    expect(!fails).toBe(seen[one.id].starts);
    if (fails || one.id === "foreign-model") return;

    const { withheld } = meaningOf(artifact.frontmatter.values, facts).access;
    for (const capability of ["shell", "read", "write", "edit", "web-fetch"]) {
      const has = ({ tools }) => provider.tools.capabilities[capability].names.some((name) => tools.includes(name));
      if (has(seen.unrestricted))
        expect([capability, offers(provider, capability) && !withheld.has(capability)]).toEqual([
          capability,
          has(seen[one.id]),
        ]);
    }
  });

  test("the locations are those in which the host found a subagent", () => {
    const [own] = facts.locations;
    const has = (path) => facts.locations.some((location) => location.path === path);
    expect({
      "in-subfolder": own.files[0].startsWith("**/"),
      "in-claude-folder": has(".claude/agents"),
      "in-claude-home": has("~/.claude/agents"),
      "in-singular-folder": has(own.path.replace(/s$/, "")),
      "above-root": own.searchFrom === "up-to-top",
      "in-root": own.searchFrom !== "working-folder",
      linked: facts.linkedFile?.value !== false,
      "underscore-first": facts.skippedPrefix?.value !== "_",
      "dot-first": facts.skippedPrefix?.value !== ".",
    }).toEqual(
      Object.fromEntries(
        Object.entries(seen).filter(([id]) => /^(?:in-(?!home|work)|above|linked|\w+-first$)/.test(id)),
      ),
    );
  });
});
