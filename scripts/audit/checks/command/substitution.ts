import type { Artifact } from "../../../artifacts/artifact.ts";
import { placeholdersIn } from "../../../artifacts/body/placeholders.ts";
import { hasSubstitution } from "../../../artifacts/kinds/command.ts";
import type { CommandFacts } from "../../../providers/schema/command.ts";
import type { Hit, Target } from "../../check.ts";

export function* substitution(artifact: Artifact, { facts }: Target<CommandFacts>): Iterable<Hit> {
  if (!facts.refusesSubstitution) return;
  for (const { syntax, text, offset } of placeholdersIn(artifact)) {
    if (!syntax.endsWith("-shell") || !facts.body.syntax[syntax] || !hasSubstitution(text.slice(2, -1))) continue;
    yield {
      rule: "command-fails",
      severity: "warning",
      at: artifact.source.positionAt(offset),
      message: "Inline shell may not run one command within another. The command loads, and fails when it is run.",
      suggestion: "Move the shell command to a script, or tell the model to run it.",
      evidence: facts.refusesSubstitution.evidence,
    };
  }
}
