import type { Artifact } from "../../../artifacts/artifact.ts";
import { code } from "../../../util/prose.ts";
import type { Hit } from "../../check.ts";
import { fieldsRead, type SubagentTarget } from "./reading.ts";

export function* mode(artifact: Artifact, target: SubagentTarget): Iterable<Hit> {
  const { marker } = target.facts;
  const isOwn = artifact.dialects[0] === target.provider;
  if (!marker || isOwn || Object.hasOwn(fieldsRead(artifact, target), marker.key)) return;
  yield {
    rule: "subagent-mode",
    severity: "note",
    at: artifact.source.positionAt(0),
    message: "The file does not say that it is only a subagent.",
    detail: marker.ifMissing,
    suggestion: "Add the provider's setting for that.",
    hint: code(`${marker.key}: ${marker.value}`),
    evidence: marker.evidence,
  };
}
