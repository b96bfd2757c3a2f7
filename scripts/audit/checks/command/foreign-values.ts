import type { Artifact } from "../../../artifacts/artifact.ts";
import { entryFor } from "../../../artifacts/frontmatter/frontmatter.ts";
import type { CommandFacts } from "../../../providers/schema/command.ts";
import { switchesOf, turnsOn } from "../../../providers/switches.ts";
import { code } from "../../../util/prose.ts";
import type { Hit, Target } from "../../check.ts";

const NOUNS: Record<string, string> = { "model-choice": "model", "agent-choice": "agent" };

/** A key that two providers share, with a value that names something that only one of them has. */
export function* foreignValues(artifact: Artifact, { provider, facts, outcome }: Target<CommandFacts>): Iterable<Hit> {
  for (const one of switchesOf(facts)) {
    const { key, feature } = one;
    const [noun, value] = [NOUNS[feature], outcome.fields[key]];
    if (!noun || typeof value !== "string" || !turnsOn(one, value)) continue;
    const needed = facts.runtimeChecks.find((need) => need.key === key);
    const common = {
      rule: "command-fails",
      severity: "warning",
      at: artifact.source.positionAt(entryFor(artifact.frontmatter, key)?.valueStart ?? 0),
      suggestion: `Remove ${code(key)} to use the session's ${noun}, or name one of the provider's.`,
    } as const;
    if (needed && !new RegExp(needed.pattern, "u").test(value)) {
      const message = `${code(value)} is not the name of any ${noun} here. The command loads, and fails when it is run.`;
      yield { ...common, message, detail: `it wants ${needed.expected}`, evidence: needed.evidence };
    } else if (!needed && artifact.dialects[0] && !artifact.dialects.includes(provider)) {
      const message = `${code(value)} names one of the ${noun}s of ${artifact.dialects[0].name}. The command can run only if there is one of that name.`;
      yield { ...common, message, evidence: one.evidence };
    }
  }
}
