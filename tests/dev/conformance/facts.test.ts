import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { skillText } from "../../../scripts/dev/conformance/case-files.ts";
import { discoveryCases } from "../../../scripts/dev/conformance/suites/discovery.ts";
import { fieldCases } from "../../../scripts/dev/conformance/suites/fields.ts";
import { BODY_SIZES } from "../../../scripts/dev/conformance/suites/length.ts";
import { listingCases } from "../../../scripts/dev/conformance/suites/listing.ts";
import { loadSkill } from "../../../scripts/providers/loaders/skills/load-skill.ts";
import { turnsOn } from "../../../scripts/providers/switches.ts";
import { toolsByName } from "../../../scripts/providers/tools.ts";
import { REGISTRY } from "../../support/registry.ts";
import { RECORDED } from "./recorded.ts";

const UNITS = {
  characters: (text: string) => [...text].length,
  "utf16-units": (text: string) => text.length,
  bytes: (text: string) => Buffer.byteLength(text),
};

describe.each(RECORDED)("$id: the registry agrees with the host on", ({ provider, facts, seen }) => {
  test("the folders that it reads", () => {
    const folders = discoveryCases().flatMap(([id]) => (/(^|\/)skills?$/.test(id) ? [id] : []));
    expect(folders.filter((folder) => seen.discovery[folder] === undefined)).toEqual([]);
    expect(facts.locations.flatMap(({ scope, path }) => (scope === "plugin" ? [] : path)).sort()).toEqual(
      folders.filter((folder) => seen.discovery[folder]).sort(),
    );
  });

  test.each([
    ["groupingFolders", "grouping-folder"],
    ["groupingFolders", "grouping-folder-deep"],
    ["insideSkills", "inside-skill"],
    ["insideSkills", "inside-skill-dependency"],
    ["linkedFolder", "linked-folder"],
  ])("%s, in %s", (key, id) => {
    expect(seen.discovery[id]).toBe(Number(facts.discovery[key].value));
  });

  test("its tools", () => {
    const { capabilities, others, mcp } = provider.tools;
    const observed = [...Object.values(capabilities), ...others].filter(({ evidence }) => evidence === "observed");
    expect(observed.length).toBeGreaterThan(0);
    expect(seen.tools.offered).toEqual(expect.arrayContaining(observed.flatMap(({ names }) => names)));
    const lacked = Object.keys(capabilities).filter(
      (name) => observed.includes(capabilities[name]) && capabilities[name].names.length === 0,
    );
    const offered = seen.tools.offered.flatMap((name) => REGISTRY.table(toolsByName).get(name) ?? []);
    expect(offered.filter(({ capability }) => lacked.includes(capability))).toEqual([]);
    expect(mcp.naming).toBe(seen.tools["mcp-naming"]);
  });

  test.each(fieldCases())("who is offered the skill in %s", (id, { key, value, file }) => {
    const bytes = Buffer.from(skillText("demo", "Sorts notes", "Go.", file ? "" : `${key}: ${value}`));
    const outcome = loadSkill({ bytes, fileName: "SKILL.md", folderName: "demo", isLink: false, ignoredBy: [] }, facts);
    const fact = file
      ? facts.sidecars.find((sidecar) => sidecar.file === file && sidecar.key === key)
      : facts.fields[key];
    const feature = fact && turnsOn(fact, file ? parse(value) : outcome.fields[key]) ? fact.feature : undefined;
    const { listed, toModel, toUser, hinted } = seen.fields[id];

    expect(listed).toBe(outcome.loads);
    expect(toModel).toBe(listed && !["manual-only", "path-scoping", "disabled"].includes(feature));
    // Hosts differ on whether the user may invoke a skill before its paths are touched.
    if (toUser !== undefined && feature !== "path-scoping") expect(toUser).toBe(listed && feature !== "model-only");
    if (feature === "argument-hint" && fact.evidence === "observed") expect(hinted).toBe(true);
  });

  test.each(["context", "disallowed-tools", "effort", "hooks", "model", "paths", "when_to_use"])(
    "the effect of %s",
    (key) => {
      expect(facts.fields[key]?.use === "honoured").toBe(
        seen.effects[key] || (seen.effects[`${key}-by-user`] ?? false),
      );
    },
  );

  test("how long a body may be", () => {
    const { truncation } = facts.body;
    expect(BODY_SIZES.filter((size) => seen.length[`model-${size}`])).toEqual(
      BODY_SIZES.filter((size) => !truncation || size <= truncation.longestWhole),
    );
    expect(BODY_SIZES.find((size) => !seen.length[`model-${size}`])).toBe(truncation?.shortestCut);
  });

  test.each(listingCases().filter(([, { copies }]) => copies === 1))(
    "the description in %s",
    (id, { letter, length }) => {
      const { showsDescription, descriptionCut: cut } = facts.listing;
      const bytes = Buffer.from(skillText("demo", letter.repeat(length)));
      const { loads } = loadSkill(
        { bytes, fileName: "SKILL.md", folderName: "demo", isLink: false, ignoredBy: [] },
        facts,
      );
      const shown = seen.listing[id];
      if (!loads) expect(shown).toEqual({ absent: 1 });
      else if (!showsDescription.value) expect(shown).toEqual({ nameOnly: 1 });
      else if (!cut || UNITS[cut.unit](letter.repeat(length)) <= cut.max) expect(shown).toEqual({ whole: 1 });
      else expect(shown.kept).toBe(Math.floor((cut.max - UNITS[cut.unit](shown.ellipsis)) / UNITS[cut.unit](letter)));
    },
  );

  test("whether skills share an allowance", () => {
    const { whole } = seen.listing["two-hundred-skills-opted-in"] ?? seen.listing["two-hundred-skills"];
    if (facts.listing.budget || !facts.listing.showsDescription.value) expect(whole ?? 0).toBeLessThan(200);
    else expect(whole).toBe(200);
  });
});
