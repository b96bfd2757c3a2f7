import type { SkillFacts } from "../../../providers/schema/skill.ts";
import { defineMessages } from "../../../util/message.ts";
import { shortCodeList } from "../../../util/prose.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";

export const rules = defineRules({
  "field-nonstandard": {
    layer: "format",
    cause: "A key is not in the specification. Hosts load it; strict validators and uploads do not.",
    remedy: "Move it under `metadata` if no host needs it.",
    examples: () => [example.skill("version: 2\n")],
    good: () => example.skill('metadata:\n  version: "2"\n'),
  },
});

const KEYS_NAMED = 8;

const say = defineMessages("nonstandard-field", {
  outside: (keys: string[]) =>
    `${shortCodeList(keys, KEYS_NAMED)} ${keys.length > 1 ? "are" : "is"} not in the specification. Hosts load the skill; strict validators refuse it.`,
  move: "Move what no host needs under `metadata`.",
});

export const check = defineCheck({
  kinds: ["skill"],
  relevantFacts: ({ fields, otherFields }: SkillFacts) =>
    otherFields?.use === "outside-standard" ? { keys: Object.keys(fields), evidence: otherFields.evidence } : undefined,
  run({ frontmatter, source }, { keys, evidence }) {
    const extra = frontmatter.entries.filter(({ key }) => !keys.includes(key));
    if (!extra[0]) return [];
    const message = say.outside(extra.map(({ key }) => key));
    return [
      {
        rule: "field-nonstandard",
        severity: "note",
        at: source.positionAt(extra[0].start),
        message,
        suggestion: say.move,
        evidence,
      },
    ];
  },
});
