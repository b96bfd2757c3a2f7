import type { Artifact } from "../../../artifacts/artifact.ts";
import { toolsReliedOn } from "../../../artifacts/body/tools-relied-on.ts";
import { usageAt } from "../../../artifacts/body/usage.ts";
import { featureOn, switchedOn } from "../../../artifacts/switched-on.ts";
import type { Capability } from "../../../providers/vocabulary.ts";
import { defineMessages } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import { defineCheck, type Hit, type Target } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";
import { toolRules } from "./tool-rules.ts";

export const rules = defineRules({
  "tool-withheld": {
    layer: "body",
    cause: "The body needs a tool that the file's own fields take away, as when a forked skill asks the user.",
    remedy: "Change the field, or do without the tool.",
    examples: () => [
      example.skill("context: fork\n", "Confirm with AskUserQuestion."),
      example.skill("disallowed-tools: WebFetch\n", "Get the page with WebFetch."),
    ],
    good: () => example.skillWithBody("Confirm with AskUserQuestion."),
  },
});

const say = defineMessages("withheld-tool", {
  cannotAsk: (key: string) =>
    `With ${code(key)} the work is done by a subagent, which cannot ask the user and wait for the answer.`,
  unfork: (key: string) => `Remove ${code(key)}, or take the answer from the arguments.`,
  cannotWrite: (tool: string, agent: string) =>
    `The body calls for ${code(tool)}, which the subagent ${code(agent)} does not have.`,
  otherAgent: (key: string) => `Remove ${code(key)}, or name a subagent that can write.`,
  withheld: (tool: string, key: string) => `The body calls for ${code(tool)}, which ${code(key)} takes away.`,
  release: (tool: string, key: string) => `Take ${code(tool)} out of ${code(key)}, or out of the body.`,
});

const ASKS =
  /\b(?:ask|confirm with|check with) the user\b|\bwait for (?:the )?user(?:'s)? (?:confirmation|approval|response|answer|input)/gi;

export const check = defineCheck({
  kinds: ["skill", "command"],
  appliesTo: (artifact) =>
    switchedOn(artifact).some(({ feature }) => feature === "forked-context" || feature === "tool-restriction"),
  run: (artifact, target) =>
    target.outcome.loads === false ? [] : [...inSubagent(artifact, target), ...restricted(artifact, target)],
});

/** Whether the line at `offset` is an instruction, and not an example or a prohibition. */
export function isCall({ body }: Artifact, offset: number): boolean {
  return body.contextAt(offset).in !== "code-block" && usageAt(body, { start: offset, end: offset }) === "use";
}

function callsOf(artifact: Artifact, tools: readonly string[]): { name: string; offset: number }[] {
  return toolsReliedOn(artifact).filter(
    ({ name, page, offset }) => page === artifact.body && tools.includes(name) && isCall(artifact, offset),
  );
}

function* inSubagent(artifact: Artifact, target: Target): Iterable<Hit> {
  const fork = featureOn("forked-context", artifact, target);
  if (!fork) return;
  const { provider, facts, outcome } = target;
  const { asksUser, readOnlyBuiltIns } = provider.kinds.subagent ?? {};
  const toolsFor = (capability: Capability): string[] => provider.tools.capabilities[capability]?.names ?? [];
  const hit = { rule: "tool-withheld", severity: "warning" } as const;

  if (asksUser?.value === false) {
    const setting = `${fork.key}: ${outcome.fields[fork.key]}`;
    const inWords = artifact.body.matches(ASKS).find(({ index }) => isCall(artifact, index));
    const offset = callsOf(artifact, toolsFor("ask-user"))[0]?.offset ?? inWords?.index;
    if (offset !== undefined) {
      const at = artifact.source.positionAt(offset);
      yield {
        ...hit,
        at,
        message: say.cannotAsk(setting),
        suggestion: say.unfork(setting),
        evidence: asksUser.evidence,
      };
    }
  }

  const key = Object.keys(facts.fields).find((one) => facts.fields[one]?.namesSubagent) ?? "";
  const agent = readOnlyBuiltIns?.names.find((name) => name === outcome.fields[key]);
  if (!agent) return;
  for (const { name, offset } of callsOf(artifact, [...toolsFor("write"), ...toolsFor("edit")])) {
    const at = artifact.source.positionAt(offset);
    yield {
      ...hit,
      at,
      message: say.cannotWrite(name, agent),
      suggestion: say.otherAgent(key),
      evidence: readOnlyBuiltIns?.evidence,
    };
  }
}

function* restricted(artifact: Artifact, target: Target): Iterable<Hit> {
  const restriction = featureOn("tool-restriction", artifact, target);
  if (!restriction) return;
  const { key, evidence } = restriction;
  // A skill's restriction names what is taken away. A command's may name what is left.
  const field = target.facts.fields[key];
  if (artifact.kind === "command" && !(field && "lists" in field && field.lists === "withheld")) return;
  const whole = toolRules(target.outcome.fields[key]).flatMap(({ tool, pattern }) => (pattern ? [] : tool));
  for (const { name, offset } of callsOf(artifact, whole)) {
    yield {
      rule: "tool-withheld",
      severity: "warning",
      at: artifact.source.positionAt(offset),
      message: say.withheld(name, key),
      suggestion: say.release(name, key),
      evidence,
    };
  }
}
