import type { Artifact } from "../../../artifacts/artifact.ts";
import { entryFor } from "../../../artifacts/frontmatter/frontmatter.ts";
import { activationUnder } from "../../../artifacts/kinds/rule.ts";
import type { RuleFacts } from "../../../providers/schema/rule.ts";
import { code } from "../../../util/prose.ts";
import type { Hit, Target } from "../../check.ts";

/** Valid YAML that one reader gets wrong. */
export function* quotedGlobs({ frontmatter, source }: Artifact, { facts, outcome }: Target<RuleFacts>): Iterable<Hit> {
  const fact = facts.activation?.globs?.keepsQuotes;
  const applied = fact && facts.activation && activationUnder(outcome.fields, facts.activation);
  const entry = applied?.mode === "glob" ? entryFor(frontmatter, applied.keys[0] ?? "") : undefined;
  if (!fact || !entry || !/^["']/.test(entry.raw)) return;
  yield {
    rule: "globs-quoted",
    severity: "warning",
    at: source.positionAt(entry.valueStart),
    message: "Quote marks are reported to be taken for part of the pattern, which then matches nothing.",
    suggestion: `Write the patterns bare, though that is not valid YAML: ${code(`${entry.key}: ${applied?.globs.join(",")}`)}.`,
    evidence: fact.evidence,
  };
}
