import { isMap, valueAt } from "../../util/values.ts";
import type { FieldCheck, FieldFact } from "../schema/fields.ts";
import type { SkillFacts } from "../schema/skill.ts";
import type { Obstacle } from "./outcome.ts";
import { lengthIn } from "./text.ts";
import { type Fields, scalarText, typeOf } from "./values.ts";

export type FieldFacts = Pick<SkillFacts, "fields" | "otherFields">;

const constrained = new WeakMap<FieldFacts["fields"], [string, FieldFact][]>();
const patterns = new Map<string, RegExp>();

/** Holds fields to a registry entry's requirements. */
export function checkFields(fields: Fields, facts: FieldFacts, folderName: string): Obstacle[] {
  const obstacles: Obstacle[] = [];
  for (const [key, { use, evidence, checks }] of constrainedFields(facts)) {
    const value = valueAt(fields, key);
    if (use === "forbidden" && value !== undefined) {
      obstacles.push({ cause: { type: "forbidden-field", key }, effect: "refused", evidence });
    }
    for (const check of checks) {
      if (passes(check, value, folderName)) continue;
      obstacles.push({
        cause: { type: "check", key, check, value },
        effect: check.onFailure,
        evidence: check.evidence,
        ...("stopsHost" in check && check.stopsHost && { stopsHost: true }),
      });
      // A value that is absent, blank or of the wrong type would fail the later checks for the same reason.
      const isBasic = check.must === "exist" || check.must === "have-text" || check.must === "have-type";
      if (isBasic && (check.onFailure === "refused" || check.must === "exist")) break;
    }
  }
  return [...obstacles, ...unlistedFields(fields, facts)];
}

/** What becomes of a file with no fields at all, if that keeps it from surely loading. */
export function effectOfNoFields(facts: FieldFacts): Obstacle["effect"] | undefined {
  const isNeeded = (effect: Obstacle["effect"]): boolean =>
    constrainedFields(facts).some(([, { checks }]) =>
      checks.some(({ must, onFailure }) => must === "exist" && onFailure === effect),
    );
  return (["refused", "unconfirmed"] as const).find(isNeeded);
}

function constrainedFields({ fields }: FieldFacts): [string, FieldFact][] {
  let found = constrained.get(fields);
  if (!found) {
    found = Object.entries(fields).filter(([, { use, checks }]) => use === "forbidden" || checks.length > 0);
    constrained.set(fields, found);
  }
  return found;
}

function unlistedFields(fields: Fields, { fields: listed, otherFields }: FieldFacts): Obstacle[] {
  if (otherFields?.use !== "forbidden") return [];
  const known = new Set(Object.keys(listed).map((key) => key.split(".")[0]));
  return Object.keys(fields)
    .filter((key) => !known.has(key))
    .map((key) => ({ cause: { type: "forbidden-field", key }, effect: "refused", evidence: otherFields.evidence }));
}

function passes(check: FieldCheck, value: unknown, folderName: string): boolean {
  if (check.must === "exist") return value !== undefined && value !== null;
  if (value === undefined) return true;
  const text = scalarText(value);
  switch (check.must) {
    case "have-text":
      return text === undefined ? membersOf(value).length > 0 : text.trim() !== "";
    case "have-type":
      return (
        check.types.includes(typeOf(value)) &&
        membersOf(value).every((member) => check.members?.includes(typeOf(member)) ?? true)
      );
    case "not-exceed":
      return lengthIn(check.unit, text ?? "") <= check.max;
    case "match":
      return (Array.isArray(value) ? value : [value]).every((member) => matches(check.pattern, scalarText(member)));
    case "equal-folder":
      // File systems differ on how they store an accent.
      return value === null || text?.normalize() === folderName.normalize();
  }
}

function membersOf(value: unknown): unknown[] {
  return Array.isArray(value) || isMap(value) ? Object.values(value) : [];
}

function matches(pattern: string, text: string | undefined): boolean {
  const compiled = patterns.get(pattern) ?? new RegExp(pattern, "u");
  patterns.set(pattern, compiled);
  return text === undefined || compiled.test(text);
}
