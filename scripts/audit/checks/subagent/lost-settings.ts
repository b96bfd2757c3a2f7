import type { Artifact } from "../../../artifacts/artifact.ts";
import { factsFor, INHERIT, intentOf } from "../../../artifacts/kinds/subagent.ts";
import { SETTING_LOSSES } from "../../../artifacts/kinds/subagent-losses.ts";
import { fieldsWithRole } from "../../../providers/subagent-tools.ts";
import { code } from "../../../util/prose.ts";
import type { Hit } from "../../check.ts";
import { isRefused, meaningThere, positionOfKey, type SubagentTarget } from "./reading.ts";

/** What the author set, and the host passes over. */
export function* lostSettings(artifact: Artifact, target: SubagentTarget): Iterable<Hit> {
  const facts = factsFor(artifact, target.facts);
  const got = meaningThere(artifact, target).settings;
  for (const { role, key, value, word } of intentOf(artifact)?.settings ?? []) {
    const { severity, effect } = SETTING_LOSSES[role];
    const isDefault = value === INHERIT || word === "ask";
    if (!severity || isDefault || isRefused(key, target) || got.some((one) => one.role === role)) continue;
    if (facts.fields[key]?.use === "honoured" && !facts.fields[key].role) continue;
    const [instead] = fieldsWithRole(facts, role).find(([, { use }]) => use === "honoured") ?? [];
    const knownBy = facts.fields[key] ?? facts.otherFields;
    yield {
      rule: "field-ignored",
      severity: knownBy ? severity : "note",
      at: positionOfKey(artifact, key),
      message: knownBy
        ? `${code(key)} is ignored: ${effect}.`
        : `Whether ${code(key)} has any effect is not known. If not, ${effect}.`,
      suggestion: "Use the provider's own key if it has one, or say it in the prompt.",
      hint: instead && code(instead),
      evidence: knownBy?.evidence,
    };
  }
}
