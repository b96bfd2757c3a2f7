import type { Artifact } from "../../../artifacts/artifact.ts";
import { type Access, nameable } from "../../../artifacts/kinds/subagent-access.ts";
import type { SubagentFacts, ToolNames } from "../../../providers/schema/subagent.ts";
import { mcpToolName, meaningOfTool, namesIn, unknownTools } from "../../../providers/subagent-tools.ts";
import type { Message } from "../../../util/message.ts";
import { defineMessages, worded } from "../../../util/message.ts";
import { code, shortCodeList } from "../../../util/prose.ts";
import type { Hit } from "../../check.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";
import { fieldsRead, isRefused, meaningThere, positionOfKey, type SubagentTarget } from "./reading.ts";

export const rules = defineRules({
  "tool-unknown": {
    layer: "tools",
    cause: "A subagent's list of tools has names that the host does not know, so it goes without them.",
    remedy: "Use the provider's own names.",
    examples: () => [example.subagent("tools: [NotebookEdit, Read]\n")],
    good: () =>
      example.page(
        ".qwen/agents/demo.md",
        "name: demo\ndescription: Sorts notes\ntools: [read_file]\n",
        "Sort the notes.",
      ),
  },
});

const SHOWN_NAMES = 6;

const say = defineMessages("unknown-tools", {
  unknown: (key: string, effect: Message | undefined) =>
    `${code(key)} has names that the host is not known to have${effect ? `: ${worded(effect)}` : ""}.`,
  hangs: "the subagent may hang",
  neverStarts: "the subagent never starts",
  noTools: "the subagent gets no tools",
  goesWithout: "the subagent goes without those tools",
  names: (names: string[]) => shortCodeList(names, SHOWN_NAMES),
  ownNames: "Use the provider's own names.",
  counterparts: (lost: { name: string; instead: string }[]) =>
    lost.map(({ name, instead }) => `${code(instead)} for ${code(name)}`).join(", "),
});

/** Names in the list of allowed tools that mean nothing to the host. */
export const check = defineCheck<SubagentFacts>({ kinds: ["subagent"], run: unknownToolNames });

function* unknownToolNames(artifact: Artifact, target: SubagentTarget): Iterable<Hit> {
  const vocabulary = target.facts.toolNames;
  if (!vocabulary) return;
  const fields = fieldsRead(artifact, target);
  const source = artifact.dialects[0]?.kinds.subagent?.toolNames;
  const got = meaningThere(artifact, target).access;
  for (const { key, names } of unknownTools(fields, target.facts)) {
    if (isRefused(key, target) || !got.closedBy) continue;
    const lost = names.flatMap((name) => {
      const instead = source && counterpart(name, source, vocabulary, got);
      return instead ? { name, instead } : [];
    });
    const isBare = namesIn(fields[key], vocabulary).every((name) => names.includes(name));
    const effect = effectOf(vocabulary, isBare, lost.length > 0);

    yield {
      rule: "tool-unknown",
      severity: effect && vocabulary.unknown ? "warning" : "note",
      at: positionOfKey(artifact, key),
      message: say.unknown(key, effect),
      detail: say.names(isBare || lost.length === 0 ? names : lost.map(({ name }) => name)),
      suggestion: say.ownNames,
      hint: lost.length > 0 ? say.counterparts(lost) : undefined,
      evidence: vocabulary.evidence,
    };
  }
}

function effectOf({ unknown }: ToolNames, isBare: boolean, losesTool: boolean): Message | undefined {
  if (unknown === "hangs") return say.hangs;
  if (isBare) return unknown === "ignored-unless-all" ? say.neverStarts : say.noTools;
  return losesTool ? say.goesWithout : undefined;
}

/** The target's name for a tool that the subagent would have had, and that no other name in the list gives it. */
function counterpart(name: string, source: ToolNames, target: ToolNames, got: Access): string | undefined {
  const meaning = meaningOfTool(name, source);
  if (meaning.type === "mcp") return mcpToolName(meaning, target);
  if (meaning.type !== "built-in") return undefined;
  const missing = meaning.capabilities.find((one) => got.withheld.has(one) && nameable(target).has(one));
  const fitting = Object.entries(target.names).filter(([, capabilities]) => missing && capabilities.includes(missing));
  return fitting.sort(([, a], [, b]) => a.length - b.length)[0]?.[0];
}
