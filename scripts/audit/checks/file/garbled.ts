import type { Artifact } from "../../../artifacts/artifact.ts";
import type { Hit, Target } from "../../check.ts";
import { explainEncoding } from "./read-fault.ts";

/** A file that loads though it is not UTF-8. */
export function* garbled(artifact: Artifact, { facts, outcome }: Target): Iterable<Hit> {
  const { source } = artifact;
  const isExplained =
    outcome.frontmatterLost === "encoding" || outcome.obstacles.some(({ cause }) => cause.type === "encoding");
  if (source.encoding === "UTF-8" || isExplained || outcome.loads === false) return;
  const { rule, offset, cause, suggestion } = explainEncoding(artifact);
  const effect =
    source.encoding === "a legacy code page"
      ? "Its characters outside ASCII are lost"
      : "Its text does not reach the model as written";
  yield {
    rule,
    severity: "warning",
    at: source.positionAt(offset),
    message: `${cause}. ${effect}.`,
    suggestion,
    evidence: facts.loader?.evidence,
  };
}
