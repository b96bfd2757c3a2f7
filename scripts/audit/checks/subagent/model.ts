import { scalarText } from "../../../providers/loaders/values.ts";
import type { SubagentFacts } from "../../../providers/schema/subagent.ts";
import { defineMessages, verbatim } from "../../../util/message.ts";
import { code, shown } from "../../../util/prose.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";
import { isRefused, meaningThere, positionOfKey } from "./reading.ts";

export const rules = defineRules({
  "model-unknown": {
    layer: "format",
    cause: "A subagent names a model in a form that the provider does not resolve.",
    remedy: "Remove the key, so that it runs on the session's model.",
    examples: () => [example.subagent("model: sonnet\n")],
    good: () => example.subagent(""),
  },
});

const EFFECTS = {
  fails: "The subagent loads, and fails each time that it is started",
  sent: "It goes to the model's API as it is, and the subagent fails unless that has such a model",
  unknown: "What the host then does is not known",
};

const say = defineMessages("model", {
  unknown: (names: string, effect: keyof typeof EFFECTS) =>
    `${code(names)} is not a model's name there. ${EFFECTS[effect]}.`,
  remove: (key: string) => `Remove ${code(key)} to use the session's model, or name one of the provider's.`,
});

export const check = defineCheck<SubagentFacts>({
  kinds: ["subagent"],
  *run(artifact, target) {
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
      severity: mayBeMeant || models.onUnknown === "unknown" ? "note" : "warning",
      at: positionOfKey(artifact, setting.key),

      message: say.unknown(shown(names.join(", ")), models.onUnknown),
      suggestion: say.remove(setting.key),
      hint: verbatim(models.expected),
      evidence: models.evidence,
    };
  },
});
