import { expect, test } from "vitest";
import { agreed, compare, passes, predict } from "../../../scripts/dev/differential/compare.ts";
import { generateSkills } from "../../../scripts/dev/differential/grammar.ts";
import { factsOf, SOUND } from "../../providers/loaders/support.ts";

test("a seed names one set of skills", () => {
  expect(generateSkills(5, 200)).toEqual(generateSkills(5, 200));
  expect(generateSkills(5, 200)).not.toEqual(generateSkills(6, 200));
});

test.each(["codex", "copilot", "gemini-cli", "pi"])("the grammar tries both sides of what %s loads", (id) => {
  const loaded = [...generateSkills(5, 500)].filter(([name, skill]) => predict(name, skill, factsOf(id)).loads);
  expect(loaded.length).toBeGreaterThan(100);
  expect(loaded.length).toBeLessThan(400);
});

test("each way of being wrong is counted", () => {
  const answers = new Map([
    ["right", { name: "demo", description: "Sorts notes" }],
    ["refused", null],
    ["renamed", { name: "other", description: "Sorts notes" }],
    ["cut", { name: "demo", description: "Sorts" }],
    ["untold", { name: "demo", description: null }],
  ]);
  const skills = new Map([...answers.keys()].map((id) => [id, { text: SOUND }]));
  const comparison = compare(skills, answers, factsOf("pi"));
  expect(comparison.disagreements.map(({ id, aspect }) => `${id} ${aspect}`)).toEqual([
    "refused loads",
    "renamed name",
    "cut description",
  ]);
  expect(comparison.compared).toEqual({ loads: 5, name: 3, description: 3 });
  expect(agreed(comparison, "loads")).toBe(4);
});

test.for([
  ["loads", 1, false],
  ["description", 1, false],
  ["name", 20, true],
  ["name", 21, false],
])("of 2,000 skills, %s wrong on %i passes: %s", ([aspect, wrong, expected]) => {
  const compared = { loads: 2000, name: 2000, description: 2000 };
  expect(passes({ compared, refused: 0, disagreements: Array(wrong).fill({ aspect }) })).toBe(expected);
});
