import { describe, expect, test } from "vitest";
import { parseArtifact } from "../../../scripts/artifacts/read.ts";
import { switchedOn } from "../../../scripts/artifacts/switched-on.ts";
import { auditArtifact } from "../../../scripts/audit/audit.ts";
import { readObservations } from "../../../scripts/dev/conformance/observations.ts";
import { commandBodyCases, commandLoadingCases, HOST_STOPS } from "../../../scripts/dev/conformance/suites/commands.ts";
import { loadCommand } from "../../../scripts/providers/loaders/commands/load-command.ts";
import { REGISTRY } from "../../support/registry.ts";

const command = (provider, stem, bytes, format = "markdown") => {
  const fileName = `${stem}.${format === "toml" ? "toml" : "md"}`;
  return parseArtifact(REGISTRY, fileName, bytes, { kind: "command", dialects: [provider], fileName });
};

describe.each(REGISTRY.runnable)("$id", (provider) => {
  const facts = provider.kinds.command;
  const seen = readObservations(provider.id).suites.commands;
  const own = facts.locations.filter(({ scope, evidence }) => scope !== "plugin" && evidence === "observed");

  test("reads the folders that its entry names, and no others", () => {
    expect(own.map(({ path }) => path).sort()).toEqual(seen.places.toSorted());
    expect(facts.support.value).toBe(seen.places.length > 0);
  });
  if (!facts.support.value) return;

  test.each(commandLoadingCases().filter(([id]) => id in seen))("%s loads as predicted", (id, one) => {
    const artifact = command(provider, one.file ?? id, one.bytes, one.format);
    const { providers, findings } = auditArtifact(artifact, { providers: [provider] });
    // A command that its author switched off is sound, though it is not listed.
    if (switchedOn(artifact).some(({ feature }) => feature === "disabled")) return expect(seen[id]).toBeNull();
    const isListed = seen[id] !== null && seen[id] !== HOST_STOPS;
    expect(providers[provider.id].loads).toBe(isListed);
    expect(findings.some(({ severity }) => severity === "error")).toBe(!isListed);
    expect(findings.some(({ stopsHost }) => stopsHost)).toBe(seen[id] === HOST_STOPS);
    if (!isListed) return;
    const { name, description } = loadCommand(one.bytes, artifact.stem, one.format, facts);
    expect(name).toBe(seen[id].name);
    if (seen[id].description) expect(seen[id].description).toContain(description.slice(0, 60));
  });

  test.each(commandBodyCases().filter(([, { syntax }]) => syntax))("%s is expanded as its entry says", (id, one) => {
    // A host that lacks `$ARGUMENTS[0]` may still replace its first part.
    const isExpanded = id === "indexed" ? seen[`body-${id}`] === "Take red." : seen[`body-${id}`] !== one.text;
    expect(one.syntax in facts.body.syntax).toBe(isExpanded);
  });

  test("the audit warns if a command that is kept from the model reached it", () => {
    const text = "---\ndescription: Sorts notes\ndisable-model-invocation: true\n---\nSort them.\n";
    const artifact = command(REGISTRY.get("claude-code"), "by-hand", Buffer.from(text));
    const { findings } = auditArtifact(artifact, { providers: [provider] });
    const warns = findings.some(({ severity, line }) => severity === "warning" && line === 3);
    expect(warns).toBe(!seen["hidden-from-model"]);
  });

  test("treats numbers, arguments and subfolders as its entry says", () => {
    const positional = facts.body.syntax["positional-arguments"];
    expect(seen["body-positional"]).toBe(`Take ${["blue", "red"][positional?.firstIndex] ?? "$1"} now.`);
    expect(seen["body-positional-missing"]).toBe(positional?.missing === "empty" ? "Take  now." : "Take $7 now.");
    expect(seen["body-positional-escaped"] === "Write $1 here.").toBe(positional?.escape === "\\");
    for (const [id, { text }] of commandBodyCases().filter(([id]) =>
      /^positional-(price|thousands|awk|letter)/.test(id),
    )) {
      expect(positional !== undefined && new RegExp(positional.pattern, "u").test(text), id).toBe(
        seen[`body-${id}`] !== text,
      );
    }
    expect(facts.unplacedArguments.handling).toBe(seen["unplaced-arguments"] ? "appended" : "dropped");
    expect(facts.modelMayRun.value).toBe(seen["offered-to-model"]);
    expect(seen.subfolder).toBe(facts.subfolders.separator && `group${facts.subfolders.separator}inner`);
    expect(seen.reach).toEqual(own[0].searchFrom === "up-to-root" ? ["root", "working-folder"] : [own[0].searchFrom]);
    if (facts.lastArgumentTakesRest) expect(seen["last-argument"]).toBe("Take red and blue green now");
    if (facts.runtimeChecks.length > 0) expect(seen["run-model-alias"]).toBe(false);
    if (facts.refusesSubstitution) expect(seen["run-substitution"]).toBe(false);
    if (seen.duplicate) expect(own.find(({ scope }) => scope === seen.duplicate).rank ?? 1).toBe(1);
  });
});
