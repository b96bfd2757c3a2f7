import type { Artifact } from "../../../artifacts/artifact.ts";
import { entryFor } from "../../../artifacts/frontmatter/frontmatter.ts";
import { factsFor, meaningOf, type Subagent } from "../../../artifacts/kinds/subagent.ts";
import type { Position } from "../../../artifacts/source.ts";
import type { SubagentFacts } from "../../../providers/schema/subagent.ts";
import type { Target } from "../../check.ts";

export type SubagentTarget = Target<SubagentFacts>;

/** Where the file is not read, the question is what happens once that is mended. */
export function fieldsRead({ frontmatter }: Artifact, { outcome }: SubagentTarget): Record<string, unknown> {
  return outcome.loads === true ? outcome.fields : frontmatter.values;
}

export function meaningThere(artifact: Artifact, target: SubagentTarget): Subagent {
  return meaningOf(fieldsRead(artifact, target), factsFor(artifact, target.facts));
}

/** Whether the key is already reported for keeping the file from loading. */
export function isRefused(key: string, { outcome }: SubagentTarget): boolean {
  return outcome.obstacles.some(({ cause }) => "key" in cause && cause.key === key.split(".")[0]);
}

export function positionOfKey({ source, frontmatter }: Artifact, key: string): Position {
  return source.positionAt(entryFor(frontmatter, key)?.start ?? 0);
}
