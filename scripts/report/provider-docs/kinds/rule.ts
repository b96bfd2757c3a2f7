import type { ActivationFacts, RuleFacts } from "../../../providers/schema/rule.ts";
import { codeList } from "../../../util/prose.ts";
import { stated } from "../describe.ts";
import { describeInstructions } from "./instructions.ts";

const APPLIES = {
  always: "always",
  glob: "when a matching file is in use",
  "on-request": "when the model asks for it",
  manual: "when the user names it",
  off: "never",
};

export function describeRule(facts: RuleFacts): string[] {
  const { activation, editor } = facts;
  return [
    ...(activation ? describeActivation("A rule applies", activation) : ["When a rule applies is unknown."]),
    ...(editor ? describeActivation(`In ${editor.name} it applies`, editor) : []),
    ...describeInstructions(facts),
  ];
}

function describeActivation(subject: string, facts: ActivationFacts): string[] {
  const { modes, globs } = facts;
  const cases = modes.map(({ mode, is, has }) => {
    const needs = [
      ...Object.entries(is).map(([key, value]) => `${key}: ${value}`),
      ...has.map((need) => (need === "globs" ? (globs?.keys[0] ?? need) : need)),
    ];
    return needs.length > 0
      ? `with ${codeList(needs)}, ${APPLIES[mode]}`
      : `${modes.length > 1 ? "otherwise " : ""}${APPLIES[mode]}`;
  });
  return [
    stated(`${subject} ${cases.join("; ")}.`, facts),
    globs?.splitsCommas === false && stated("A string is one pattern, even with commas.", globs),
    globs?.bareNames &&
      stated(
        `A pattern with no slash matches ${globs.bareNames === "root" ? "only at the root" : "in any folder"}.`,
        globs,
      ),
    globs?.keepsQuotes && stated("Quote marks are taken for part of a pattern.", globs.keepsQuotes),
  ].filter((line) => typeof line === "string");
}
