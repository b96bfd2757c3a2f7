import type { SubagentFacts } from "../../../providers/schema/subagent.ts";
import { defineMessages, quoted, verbatim } from "../../../util/message.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";
import { fieldsRead } from "./reading.ts";

export const rules = defineRules({
  "subagent-mode": {
    layer: "format",
    cause: "The file does not say that it is a subagent, so the host may take it for a main agent.",
    remedy: "Add the setting that is named.",
    examples: () => [example.subagent("")],
    good: () => example.page(".opencode/agents/demo.md", "description: Sorts notes\nmode: subagent\n"),
  },
});

const say = defineMessages("subagent-mode", {
  unsaid: "The file does not say that it is only a subagent.",
  add: "Add the provider's setting for that.",
});

export const check = defineCheck<SubagentFacts>({
  kinds: ["subagent"],
  *run(artifact, target) {
    const { marker } = target.facts;
    const isOwn = artifact.dialects[0] === target.provider;
    if (!marker || isOwn || Object.hasOwn(fieldsRead(artifact, target), marker.key)) return;
    yield {
      rule: "subagent-mode",
      severity: "note",
      at: artifact.source.positionAt(0),
      message: say.unsaid,
      detail: verbatim(marker.ifMissing),
      suggestion: say.add,
      hint: quoted(`${marker.key}: ${marker.value}`),
      evidence: marker.evidence,
    };
  },
});
