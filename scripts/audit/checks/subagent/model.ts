import type { Artifact } from "../../../artifacts/artifact.ts";
import { scalarText } from "../../../providers/loaders/values.ts";
import { code } from "../../../util/prose.ts";
import type { Hit } from "../../check.ts";
import { isRefused, meaningThere, positionOfKey, type SubagentTarget } from "./reading.ts";

const EFFECTS = {
  fails: "The subagent loads, and fails each time that it is started",
  sent: "It goes to the model's API as it is, and the subagent fails unless that has such a model",
  unknown: "What the host then does is not known",
};

export function* model(artifact: Artifact, target: SubagentTarget): Iterable<Hit> {
  const { models } = target.facts;
  const setting = meaningThere(artifact, target).settings.find(({ role }) => role === "model");
  if (!models || !setting || isRefused(setting.key, target)) return;
  const names = [setting.value].flat().flatMap((name) => scalarText(name)?.trim() ?? []);
  if (names.length === 0 || names.some((name) => new RegExp(models.pattern, "iu").test(name))) return;
  // In its own tool, an author may well have a gateway that knows the name, though no API has one with spaces.
  const mayBeMeant =
    artifact.dialects[0] === target.provider && models.onUnknown !== "fails" && !names[0]?.includes(" ");
  yield {
    rule: "model-unknown",
    severity: mayBeMeant ? "note" : "warning",
    at: positionOfKey(artifact, setting.key),
    message: `${code(names.join(", "))} is not a model's name there. ${EFFECTS[models.onUnknown]}.`,
    suggestion: `Remove ${code(setting.key)} to use the session's model, or name one of the provider's.`,
    hint: models.expected,
    evidence: models.evidence,
  };
}
