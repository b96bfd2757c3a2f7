import type { Artifact } from "../../../artifacts/artifact.ts";
import { code, listOf } from "../../../util/prose.ts";
import type { Hit, Target } from "../../check.ts";

const KEYS_NAMED = 8;

export function* nonstandardFields({ frontmatter, source }: Artifact, { facts }: Target): Iterable<Hit> {
  if (facts.otherFields?.use !== "outside-standard") return;
  const extra = frontmatter.entries.filter(({ key }) => !Object.hasOwn(facts.fields, key));
  if (!extra[0]) return;
  const keys = extra.slice(0, KEYS_NAMED).map(({ key }) => code(key));
  if (extra.length > KEYS_NAMED) keys.push(`${extra.length - KEYS_NAMED} more`);
  yield {
    rule: "field-nonstandard",
    severity: "note",
    at: source.positionAt(extra[0].start),
    message: `${listOf(keys)} ${extra.length > 1 ? "are" : "is"} not in the specification. Hosts load the skill; strict validators refuse it.`,
    suggestion: "Move what no host needs under `metadata`.",
    evidence: facts.otherFields.evidence,
  };
}
