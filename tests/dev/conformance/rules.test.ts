import { posix } from "node:path";
import picomatch from "picomatch";
import { describe, expect, test } from "vitest";
import { activationOf, effectiveMode, filesOf } from "../../../scripts/artifacts/kinds/rule.ts";
import { parseArtifact } from "../../../scripts/artifacts/read.ts";
import { readObservations } from "../../../scripts/dev/conformance/observations.ts";
import { ruleCaseFiles } from "../../../scripts/dev/conformance/suites/rules.ts";
import { TOUCHED_FILE } from "../../../scripts/hosts/standing-text.ts";
import { loadRule } from "../../../scripts/providers/loaders/rules/load-rule.ts";
import { REGISTRY } from "../../support/registry.ts";

const LEVELS = {
  "up-to-top": ["above", "root", "working-folder"],
  "up-to-root": ["root", "working-folder"],
  root: ["root"],
  "working-folder": ["working-folder"],
};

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
    expect(levels).toEqual(location.note?.includes("above the root") ? ["above", ...reached] : reached);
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

  test("treats imports, size and flaws as its entry says", () => {
    const { imports, limit } = instructions;
    if (rule.support.value) expect(seen.import !== null).toBe(rule.imports.form === "mention");
    expect(seen["text-import"] !== null).toBe(imports.form === "mention");
    expect(seen["text-import-full-stop"] !== null).toBe(imports.form === "mention" && !imports.keepsPunctuation);
    expect(seen["text-import-in-code"]).toBeNull();
    expect(seen["text-before-32k"]).toBe("start");
    expect(seen["text-after-32k"] === null).toBe(limit?.max === 32_768);
    expect(seen["text-legacy-byte"]).toBe("start");
    expect(seen["text-utf16"]).toBeNull();
    const { loads } = loadRule(Buffer.from("---\nglobs: **/*.go\n---\nBe brief.\n"), "AGENTS", instructions);
    expect(seen["text-bad-frontmatter"] !== null).toBe(loads);
  });
});
