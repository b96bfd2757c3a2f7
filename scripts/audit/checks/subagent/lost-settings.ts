import { factsFor, INHERIT, intentOf } from "../../../artifacts/kinds/subagent.ts";
import { SETTING_LOSSES } from "../../../artifacts/kinds/subagent-losses.ts";
import type { SubagentFacts } from "../../../providers/schema/subagent.ts";
import { fieldsWithRole } from "../../../providers/subagent-tools.ts";
import type { SettingRole } from "../../../providers/subagent-vocabulary.ts";
import { defineMessages, quoted } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import { defineCheck } from "../../check.ts";
import { isRefused, meaningThere, positionOfKey } from "./reading.ts";

const say = defineMessages("lost-setting", {
  ignored: (key: string, role: SettingRole) => `${code(key)} is ignored: ${SETTING_LOSSES[role].effect}.`,
  unknown: (key: string, role: SettingRole) =>
    `Whether ${code(key)} has any effect is not known. If not, ${SETTING_LOSSES[role].effect}.`,
  ownKey: "Use the provider's own key if it has one, or say it in the prompt.",
});

/** What the author set, and the host passes over. */
export const check = defineCheck<SubagentFacts>({
  kinds: ["subagent"],
  *run(artifact, target) {
    const facts = factsFor(artifact, target.facts);
    const got = meaningThere(artifact, target).settings;
    for (const { role, key, value, word } of intentOf(artifact)?.settings ?? []) {
      const { severity } = SETTING_LOSSES[role];
      const isDefault = value === INHERIT || word === "ask";
      if (!severity || isDefault || isRefused(key, target) || got.some((one) => one.role === role)) continue;
      if (facts.fields[key]?.use === "honoured" && !facts.fields[key].role) continue;
      const [instead] = fieldsWithRole(facts, role).find(([, { use }]) => use === "honoured") ?? [];
      const knownBy = facts.fields[key] ?? facts.otherFields;
      yield {
        rule: "field-ignored",
        severity: knownBy ? severity : "note",
        at: positionOfKey(artifact, key),
        message: knownBy ? say.ignored(key, role) : say.unknown(key, role),
        suggestion: say.ownKey,
        hint: instead ? quoted(instead) : undefined,
        evidence: knownBy?.evidence,
        subject: key,
      };
    }
  },
});
