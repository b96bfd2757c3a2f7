import { toolsReliedOn } from "../../../artifacts/body/tools-relied-on.ts";
import { intentOf } from "../../../artifacts/kinds/subagent.ts";
import type { SubagentFacts } from "../../../providers/schema/subagent.ts";
import { toolsOf } from "../../../providers/tools.ts";
import { defineMessages } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import { defineCheck } from "../../check.ts";
import { isCall } from "./withheld-tools.ts";

const say = defineMessages("subagent-tools", {
  cannotAsk: (tool: string) => `The prompt calls for ${code(tool)}, which no subagent is given.`,
  handBack: "Have it return its questions in its answer, for the main conversation to ask.",
  withheld: (tool: string, key: string) =>
    `The prompt calls for ${code(tool)}, which ${code(key)} keeps from this subagent.`,
  give: (tool: string, key: string) =>
    `Change ${code(key)} so that it has ${code(tool)}, or take the tool out of the prompt.`,
});

/** On a subagent's own tool. What other providers lack is a matter of the tool's name, and is reported as that. */
export const check = defineCheck<SubagentFacts>({
  kinds: ["subagent"],
  appliesTo: (artifact) => toolsReliedOn(artifact).length > 0,
  *run(artifact, { provider, facts, outcome }) {
    if (artifact.dialects[0] !== provider || outcome.loads === false) return;
    for (const { name, offset } of toolsReliedOn(artifact)) {
      const capability = toolsOf(provider).find((tool) => tool.name === name)?.capability;
      if (!capability || !isCall(artifact, offset)) continue;
      const hit = { rule: "tool-withheld", severity: "warning", at: artifact.source.positionAt(offset) } as const;
      const key = intentOf(artifact)?.access.withheld.get(capability);
      if (capability === "ask-user") {
        if (facts.asksUser?.value !== false) continue;
        yield { ...hit, message: say.cannotAsk(name), suggestion: say.handBack, evidence: facts.asksUser.evidence };
      } else if (key) {
        const { evidence } = facts.fields[key] ?? facts.support;
        yield { ...hit, message: say.withheld(name, key), suggestion: say.give(name, key), evidence };
      }
    }
  },
});
