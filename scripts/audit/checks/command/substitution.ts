import { placeholdersIn } from "../../../artifacts/body/placeholders.ts";
import { hasSubstitution } from "../../../artifacts/kinds/command.ts";
import type { CommandFacts } from "../../../providers/schema/command.ts";
import { defineMessages } from "../../../util/message.ts";
import { defineCheck } from "../../check.ts";

const say = defineMessages("substitution", {
  refused: "Inline shell may not run one command within another. The command loads, and fails when it is run.",
  useScript: "Move the shell command to a script, or tell the model to run it.",
});

export const check = defineCheck({
  kinds: ["command"],
  relevantFacts: ({ refusesSubstitution, body }: CommandFacts) =>
    refusesSubstitution && { syntaxes: Object.keys(body.syntax), evidence: refusesSubstitution.evidence },
  *run(artifact, { syntaxes, evidence }) {
    for (const { syntax, text, offset } of placeholdersIn(artifact)) {
      if (!syntax.endsWith("-shell") || !syntaxes.includes(syntax) || !hasSubstitution(text.slice(2, -1))) continue;
      const at = artifact.source.positionAt(offset);
      yield {
        rule: "command-fails",
        severity: "warning",
        at,
        message: say.refused,
        suggestion: say.useScript,
        evidence,
      };
    }
  },
});
