import { expect, test } from "vitest";
import { REGISTRY } from "../support/registry.ts";
import { entry, HOUSE, WIKI } from "./support.ts";

const DOCUMENTED = { evidence: "documented", source: ["wiki"] };

function skillWith(lines: string) {
  const head = "evidence: documented\nsource: wiki\nkinds:\n  skill:\n    support: { value: true }\n";
  return entry("house", `${HOUSE}${head}    ${lines}`).kinds.skill;
}

test("a fact takes what the nearest block around it states", () => {
  const skill = skillWith(
    "fields: { a: { use: honoured, source: blog, checks: [{ must: exist, onFailure: refused }] } }",
  );
  expect(skill.support).toEqual({ value: true, ...DOCUMENTED });
  expect(skill.fields.a.checks).toMatchObject([{ evidence: "documented", source: ["blog"] }]);
});

test("a source does not pass to another kind of evidence", () => {
  expect(() => skillWith("linkedFile: { value: true, evidence: reported }")).toThrow(
    "kinds.skill.linkedFile.source (line 9): is missing",
  );
  expect(skillWith("linkedFile: { value: true, evidence: documented }").linkedFile).toMatchObject(DOCUMENTED);
});

test("fields and values may be called evidence and source", () => {
  const when = [{ evidence: "x", source: ["y"] }];
  const { fields } = skillWith(
    `fields: { evidence: { use: ignored }, source: { use: honoured, when: ${JSON.stringify(when)} } }`,
  );
  expect(fields).toEqual({
    evidence: { use: "ignored", checks: [], ...DOCUMENTED },
    source: { use: "honoured", when, checks: [], ...DOCUMENTED },
  });
});

test("an override's block speaks for the facts that it writes, and for no others", () => {
  const text = `${WIKI}kinds: { skill: { evidence: documented, source: wiki, linkedFile: { value: false } } }`;
  expect(entry("pi", text).kinds.skill).toEqual({
    ...REGISTRY.get("pi").kinds.skill,
    linkedFile: { value: false, ...DOCUMENTED },
  });
});

test("a restated fact leaves the known facts inside it their evidence", () => {
  const text = `${WIKI}kinds: { rule: { activation: { evidence: reported, source: blog, globs: { form: commas } } } }`;
  expect(entry("kiro", text).kinds.rule.activation.globs).toMatchObject({ form: "commas", source: ["steering"] });
});

test("an added fact inherits nothing from the bundled entry", () => {
  const text = "kinds: { skill: { fields: { name: { checks: [{ must: exist, onFailure: refused }] } } } }";
  expect(() => entry("pi", text)).toThrow("checks.0.evidence (line 1): is missing");
});

test("a wrong source that many facts inherit is reported once, where it is written", () => {
  const text = `${HOUSE}evidence: documented\nsource: wikki\nkinds: { skill: { support: { value: true }, linkedFile: { value: true } } }`;
  expect(() => entry("house", text)).toThrow(/^[^\n]*house\.yaml: source \(line 5\): .*"wikki".* Did you mean wiki\?$/);
});
