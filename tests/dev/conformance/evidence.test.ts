import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { byCaseId, differences, formatObservations, updated } from "../../../scripts/dev/conformance/observations.ts";
import { factsIn } from "../../../scripts/providers/facts.ts";
import { RECORDED } from "./recorded.ts";

describe.each(RECORDED)("$id", ({ id, provider, version, seen }) => {
  test("the observations are of the pinned release", () => {
    expect(version).toBe(provider.host.version);
  });

  test("every observed fact names cases that are recorded", () => {
    const recorded = byCaseId(seen);
    const observed = [...factsIn(provider)].filter(({ fact }) => fact.evidence === "observed");
    expect(observed.length).toBeGreaterThan(0);
    expect(
      observed.flatMap(({ path, fact }) =>
        fact.source.filter((one) => !recorded.has(one)).map((one) => `${path}: ${one}`),
      ),
    ).toEqual([]);
  });

  test("the file is as recording writes it, and names no temporary folder", () => {
    const text = readFileSync(new URL(`../../../references/observations/${id}.json`, import.meta.url), "utf8");
    expect(text).toBe(formatObservations({ version, suites: seen }));
    expect(text).not.toContain("skill-host-");
  });
});

describe("recording some suites", () => {
  const recorded = {
    version: "1.0.0",
    suites: { discovery: { kept: 1 }, length: { same: true, changed: true, gone: true } },
  };
  const length = { same: true, changed: false, added: true };

  test("keeps the others, unless they are of another release", () => {
    expect(updated(recorded, { version: "1.0.0", suites: { length } }).suites).toEqual({
      discovery: { kept: 1 },
      length,
    });
    expect(updated(recorded, { version: "2.0.0", suites: { length } }).suites).toEqual({ length });
  });

  test("compares only those, case by case", () => {
    const lines = differences(recorded.suites, { length });
    expect(lines.map((line) => line.split("\n")[0])).toEqual(["length/changed", "length/gone", "length/added"]);
  });
});
