import type { Artifact } from "../../../artifacts/artifact.ts";
import { type Access, nameable } from "../../../artifacts/kinds/subagent-access.ts";
import type { ToolNames } from "../../../providers/schema/subagent.ts";
import { mcpToolName, meaningOfTool, namesIn, unknownTools } from "../../../providers/subagent-tools.ts";
import { code, listOf } from "../../../util/prose.ts";
import type { Hit } from "../../check.ts";
import { fieldsRead, isRefused, meaningThere, positionOfKey, type SubagentTarget } from "./reading.ts";

const SHOWN_NAMES = 6;

/** Names in the list of allowed tools that mean nothing to the host. */
export function* unknownToolNames(artifact: Artifact, target: SubagentTarget): Iterable<Hit> {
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
    const shown = isBare || lost.length === 0 ? names : lost.map(({ name }) => name);
    yield {
      rule: "tool-unknown",
      severity: effect && vocabulary.unknown ? "warning" : "note",
      at: positionOfKey(artifact, key),
      message: `${code(key)} has names that the host is not known to have${effect ? `: ${effect}` : ""}.`,
      detail: listOf([
        ...shown.slice(0, SHOWN_NAMES).map((name) => code(name)),
        ...(shown.length > SHOWN_NAMES ? [`${shown.length - SHOWN_NAMES} more`] : []),
      ]),
      suggestion: "Use the provider's own names.",
      hint: lost.map(({ name, instead }) => `${code(instead)} for ${code(name)}`).join(", ") || undefined,
      evidence: vocabulary.evidence,
    };
  }
}

function effectOf({ unknown }: ToolNames, isBare: boolean, losesTool: boolean): string | undefined {
  if (unknown === "hangs") return "the subagent may hang";
  if (isBare) return unknown === "ignored-unless-all" ? "the subagent never starts" : "the subagent gets no tools";
  return losesTool ? "the subagent goes without those tools" : undefined;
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
