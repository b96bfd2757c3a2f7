import type { Position } from "../artifacts/source.ts";
import { defineMessages, verbatim } from "../util/message.ts";
import type { Hit } from "./check.ts";
import { LAYERS } from "./result.ts";
import { type ReviewReply, saysSomething } from "./reviews/reply.ts";
import { defineRules } from "./rule.ts";

export const rules = defineRules({
  "review-finding": {
    layer: "body",
    isMendedInPlace: true,
    cause: "A model read the skill and found something that the script cannot.",
    remedy: "Check the model's judgement, and apply its fix if you agree.",
    mayBeBeyondRepair: true,
    bad: () =>
      'A skill says "Have a second agent check your answer", and the review finds that the provider cannot do that.',
    good: () => 'The skill adds "If you cannot start one, check it yourself", and is reviewed again.',
  },
});

const say = defineMessages("review", {
  judgement: (remark: string) => `A model's judgement: ${remark}`,
  checkIt: "Check the line, and reword it if you agree.",
});

/** The hit holds all that the reviewer said, so that no report needs to repeat it. */
export function reviewHit({ verdict, remarks }: ReviewReply, at: Position): Hit {
  const found = [...new Set(LAYERS.map((layer) => remarks[layer]).filter(saysSomething))].join(" ");
  return {
    rule: "review-finding",
    severity: verdict === "incompatible" ? "error" : "warning",
    at,
    message: say.judgement(found || remarks.notes),
    suggestion: found && saysSomething(remarks.notes) ? verbatim(remarks.notes) : say.checkIt,
  };
}
