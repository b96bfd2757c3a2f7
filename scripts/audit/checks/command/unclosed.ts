import { unclosedBraces } from "../../../artifacts/kinds/braces.ts";
import type { CommandFacts } from "../../../providers/schema/command.ts";
import { defineMessages } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import { defineCheck } from "../../check.ts";

const say = defineMessages("unclosed", {
  unclosed: (opening: string) => `${code(opening)} is never closed. The command loads, and fails when it is run.`,
  close: "Close the brace, or put a space before it.",
});

export const check = defineCheck({
  kinds: ["command"],
  relevantFacts({ body }: CommandFacts) {
    const fact = body.syntax["braced-shell"];
    return fact?.expanded === "never" ? undefined : fact;
  },
  *run({ body, source }, { evidence }) {
    for (const offset of unclosedBraces(body.textOf(body)).map((index) => body.start + index)) {
      const message = say.unclosed(source.text.slice(offset, offset + 2));
      yield {
        rule: "command-fails",
        severity: "warning",
        at: source.positionAt(offset),
        message,
        suggestion: say.close,
        evidence,
      };
    }
  },
});
