import type { InstructionsFacts } from "../../../providers/schema/instructions.ts";
import { defineMessages, verbatim } from "../../../util/message.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";

export const rules = defineRules({
  "setup-needed": {
    layer: "format",
    isMendedInPlace: true,
    cause: "The provider reads the file only once a setting says so.",
    remedy: "Change the setting that is named.",
    examples: () => [example.file("AGENTS.md", "Be brief.\n")],
    bad: () => "The project has an `AGENTS.md`, and nothing tells Aider to read it.",
    good: () =>
      "`.aider.conf.yml` names the file with `read: AGENTS.md`. The audit cannot see that, so the finding stays.",
  },
});

const say = defineMessages("opt-in", {
  needed: "The file is read only once the provider is told to.",
  change: "Change the provider's settings.",
});

export const check = defineCheck({
  kinds: ["rule", "instructions"],
  relevantFacts: ({ optIn }: InstructionsFacts) => optIn,
  *run({ source }, { how, evidence }) {
    yield {
      rule: "setup-needed",
      severity: "note",
      at: source.positionAt(0),
      message: say.needed,
      suggestion: say.change,
      hint: verbatim(how),
      evidence,
    };
  },
});
