import { cached } from "../../util/memoize.ts";
import type { Artifact } from "../artifact.ts";
import { perArtifact } from "../artifact.ts";
import { placeholdersIn } from "../body/placeholders.ts";
import type { ToolMention } from "../body/tool-mentions.ts";
import { mcpMentionsIn, serverAndToolOf } from "../body/tool-mentions.ts";
import { ownersOf, toolsReliedOn } from "../body/tools-relied-on.ts";
import { isAskedFor, usageAt } from "../body/usage.ts";
import { declaredNeeds } from "./declared.ts";
import { hasFallback } from "./fallbacks.ts";
import { hostSpecificNeeds } from "./host-specific.ts";
import { mcpNeeds } from "./mcp.ts";
import type { StatedNeed, StatedNeedName } from "./need.ts";
import { networkNeeds, outsideWriteNeeds } from "./sandbox.ts";
import { skillNeeds } from "./skills.ts";
import { subagentNeeds } from "./subagents.ts";
import { webNeeds } from "./web.ts";

const FINDERS = [subagentNeeds, webNeeds, mcpNeeds, skillNeeds, hostSpecificNeeds, networkNeeds, outsideWriteNeeds];

/** The kinds that hold a task. Rules and instruction files only say how to go about one. */
export const TASK_KINDS = ["skill", "command", "subagent"] as const;

/** Every place where the file itself asks for something that a host may lack. Linked pages are mostly background. */
export const statedNeedsOf = perArtifact((artifact: Artifact): StatedNeed[] => {
  if (!TASK_KINDS.some((kind) => kind === artifact.kind)) return [];
  const { body, source } = artifact;
  const needs = needsInSyntax(artifact);
  for (const find of FINDERS) {
    for (const candidate of find(artifact)) {
      const usage = usageAt(body, candidate);
      if (!isAskedFor({ usage })) continue;
      const { name, item, owners, start, isOptional } = candidate;
      const isRequired = usage === "use" && !isOptional;
      needs.push({ name, item, at: source.positionAt(start), isRequired, ...(owners && { owners }) });
    }
  }
  needs.sort((a, b) => a.at.line - b.at.line || a.at.column - b.at.column).push(...declaredNeeds(artifact));
  const fallbacks = new Map<StatedNeedName, boolean>();
  return needs.map((need) =>
    cached(fallbacks, need.name, () => hasFallback(artifact, need.name))
      ? { ...need, isRequired: false, hasFallback: true }
      : need,
  );
});

function needsInSyntax(artifact: Artifact): StatedNeed[] {
  const { registry, body, source } = artifact;
  const needs: StatedNeed[] = [];
  const add = (
    name: StatedNeedName,
    { page, offset, usage }: Pick<ToolMention, "page" | "offset" | "usage">,
    item?: string,
  ): void => {
    if (page === body && isAskedFor({ usage }))
      needs.push({ name, item, at: source.positionAt(offset), isRequired: usage === "use", isSyntax: true });
  };
  for (const mention of toolsReliedOn(artifact)) {
    const { capability } = ownersOf(registry, mention)[0];
    if (capability === "subagent" || capability === "web-fetch" || capability === "web-search")
      add(capability, mention);
  }
  for (const mention of mcpMentionsIn(artifact)) add("mcp", mention, serverAndToolOf(mention)?.server);
  for (const { syntax, page, offset, text } of placeholdersIn(artifact))
    if (syntax === "input-variable") add("host-specific", { page, offset, usage: "use" }, text);
  return needs;
}
