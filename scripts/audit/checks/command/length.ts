import type { CommandFacts } from "../../../providers/schema/command.ts";
import { defineMessages } from "../../../util/message.ts";
import { withCommas } from "../../../util/prose.ts";
import { defineCheck } from "../../check.ts";

const say = defineMessages("command-length", {
  tooLong: (max: number) => `From here on, the file is over the limit of ${withCommas(max)} characters.`,
  shorten: "Shorten it, or make it a skill.",
});

export const check = defineCheck({
  kinds: ["command"],
  relevantFacts: ({ maxCharacters }: CommandFacts) => maxCharacters,
  *run({ source }, { value: max, evidence }) {
    if (source.text.length <= max) return;
    yield {
      rule: "file-too-large",
      severity: "warning",
      at: source.positionAt(max),
      message: say.tooLong(max),
      suggestion: say.shorten,
      evidence,
    };
  },
});
