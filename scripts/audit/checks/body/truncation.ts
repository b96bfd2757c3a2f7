import type { Artifact } from "../../../artifacts/artifact.ts";
import { memoize } from "../../../util/memoize.ts";
import type { Hit, Target } from "../../check.ts";

const sizeOf = memoize(({ prompt }: Artifact): number => Buffer.byteLength(prompt));

/** Only from the size that was seen to be cut, since the exact limit lies somewhere below it. */
export function* bodyCut(artifact: Artifact, { facts, provider }: Target): Iterable<Hit> {
  const { prompt, body, source } = artifact;
  const { truncation } = facts.body;
  const size = truncation && prompt.length * 3 >= truncation.shortestCut ? sizeOf(artifact) : 0;
  if (!truncation || size < truncation.shortestCut) return;
  const kilobytes = (bytes: number): string => `${Math.round(bytes / 1000)} kB`;
  yield {
    rule: "text-cut",
    // A model that reads the file itself is told that there is more, and can read on.
    severity: provider.tools.capabilities.skill?.names.length === 0 ? "note" : "warning",
    at: source.positionAt(body.start),
    message: `The body has ${kilobytes(size)}, and a model that starts the skill is given only a part of it.`,
    detail: `${kilobytes(truncation.longestWhole)} arrive whole`,
    suggestion: "Move the detail to linked files, which the model reads as it needs them.",
    evidence: truncation.evidence,
  };
}
