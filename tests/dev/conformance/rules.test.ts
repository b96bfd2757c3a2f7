import { posix } from "node:path";
import picomatch from "picomatch";
import { describe, expect, test } from "vitest";
import { importsIn } from "../../../scripts/artifacts/kinds/imports.ts";
import { activationOf, effectiveMode, filesOf } from "../../../scripts/artifacts/kinds/rule.ts";
import { parseArtifact } from "../../../scripts/artifacts/read.ts";
import { auditArtifact } from "../../../scripts/audit/audit.ts";
import { readObservations } from "../../../scripts/dev/conformance/observations.ts";
import { ruleCaseFiles, TEXT_PARTS } from "../../../scripts/dev/conformance/suites/rules.ts";
import { TOUCHED_FILE } from "../../../scripts/hosts/standing-text.ts";
import { loadRule } from "../../../scripts/providers/loaders/rules/load-rule.ts";
import { REGISTRY } from "../../support/registry.ts";

const LEVELS = {
  "up-to-top": ["above", "root", "working-folder"],
  "up-to-root": ["root", "working-folder"],
  root: ["root"],
  "working-folder": ["working-folder"],
};

/** A location has no key for the one folder above the root. */
const READ_ABOVE_ROOT = { "qwen-code": ["QWEN.md", "AGENTS.md"] };

describe.each(REGISTRY.runnable)("$id", (provider) => {
  const { rule, instructions } = provider.kinds;
  const seen = readObservations(provider.id).suites.rules;
  const locations = [...rule.locations, ...instructions.locations].filter(({ evidence }) => evidence === "observed");
  const placeOf = ({ path, files }) =>
    Object.keys(seen.places).find((name) => (files ? posix.dirname(name) : name) === path);

  test("reads the places that its entry names, and no others", () => {
    // A location cannot say that a file counts only in subfolders; the entry has a note on the one such case.
    const read = Object.keys(seen.places).filter((name) => seen.places[name].levels.join() !== "below");
    expect(locations.map(placeOf).sort()).toEqual(read.sort());
  });

  test.each(locations)("reads $path from where, and when, its entry says", (location) => {
    const { levels, round } = seen.places[placeOf(location)];
    const reached =
      location.scope === "user" ? ["user"] : [...LEVELS[location.searchFrom], ...(location.nested ? ["below"] : [])];
    expect(levels).toEqual(READ_ABOVE_ROOT[provider.id]?.includes(location.path) ? ["above", ...reached] : reached);
    expect(round > 1).toBe(location.skippedIfExists !== undefined);
  });

  test.each(ruleCaseFiles(provider).filter(({ id }) => id !== "import"))(
    "applies $id as predicted",
    ({ id, path, bytes }) => {
      const artifact = parseArtifact(REGISTRY, path, bytes, {
        kind: "rule",
        dialects: [provider],
        fileName: posix.basename(path),
      });
      const [{ path: folder, files }] = rule.locations;
      const isRead = picomatch(files)(posix.relative(folder, path)) && loadRule(bytes, id, rule).loads;
      const activation = isRead ? activationOf(artifact, rule) : undefined;
      const mode = activation && effectiveMode(activation);
      // Whether a rule for every file comes at the start or with the first file makes no difference to us.
      if (mode === "always" && activation.mode === "glob") return expect(seen[id]).not.toBeNull();
      const matches = mode === "glob" && picomatch(filesOf(activation))(TOUCHED_FILE);
      expect(seen[id]).toBe(mode === "always" ? "start" : matches ? "touched" : null);
    },
  );

  const instructionsWith = (bytes) =>
    parseArtifact(REGISTRY, "CLAUDE.md", bytes, {
      kind: "instructions",
      dialects: [REGISTRY.get("claude-code")],
      fileName: "CLAUDE.md",
    });
  const audited = (bytes) => auditArtifact(instructionsWith(bytes), { providers: [provider] });
  const findingOf = (id, bytes) => audited(bytes).findings.find(({ rule }) => rule === id);

  test.runIf(rule.support.value)("pulls in a rule's import as its entry says", () => {
    expect(seen.import !== null).toBe(rule.imports.form === "mention");
  });

  test.each(["text-import", "text-import-full-stop", "text-import-in-code"])(
    "%s: the audit says whether the file is pulled in",
    (id) => {
      const bytes = Buffer.from(TEXT_PARTS[id]);
      expect(importsIn(instructionsWith(bytes)).length > 0 && !findingOf("import-literal", bytes)).toBe(
        seen[id] !== null,
      );
    },
  );

  test("the audit says where a long file is cut", () => {
    const parts = Object.values(TEXT_PARTS);
    const lastLineOf = (id) =>
      parts
        .slice(0, parts.indexOf(TEXT_PARTS[id]) + 1)
        .join("\n\n")
        .split("\n").length;
    const cut = findingOf("text-cut", Buffer.from(parts.join("\n\n")))?.line ?? Number.POSITIVE_INFINITY;
    for (const id of ["text-before-32k", "text-after-32k", "text-after-100k"])
      expect(lastLineOf(id) < cut, id).toBe(seen[id] !== null);
  });

  test("the audit says which flaws cost the text", () => {
    const loads = (bytes) => audited(bytes).providers[provider.id].loads;
    expect(loads(Buffer.from(TEXT_PARTS["text-legacy-byte"], "latin1"))).toBe(seen["text-legacy-byte"] !== null);
    expect(loads(Buffer.from("---\nglobs: **/*.go\n---\nBe brief.\n"))).toBe(seen["text-bad-frontmatter"] !== null);
    // The file is read, but its words do not arrive.
    const isGarbled = findingOf("encoding", Buffer.from("\uFEFFBe brief.\n", "utf16le")) !== undefined;
    expect(isGarbled).toBe(seen["text-utf16"] === null);
  });
});
