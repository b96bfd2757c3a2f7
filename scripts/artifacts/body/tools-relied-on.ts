import type { Registry } from "../../providers/registry.ts";
import type { KnownTool } from "../../providers/tools.ts";
import { toolsByName } from "../../providers/tools.ts";
import { groupBy } from "../../util/values.ts";
import type { Artifact } from "../artifact.ts";
import { perArtifact } from "../artifact.ts";
import type { ToolMention } from "./tool-mentions.ts";
import { toolMentionsIn } from "./tool-mentions.ts";

/** The providers that have a tool of the name that a mention gives, in the registry's order. */
export function ownersOf(registry: Registry, { name }: ToolMention): [KnownTool, ...KnownTool[]] {
  return registry.table(toolsByName).get(name) as [KnownTool];
}

/** Leaves out a tool whose paragraph also gives another provider's name for it: the author has offered a choice. */
export const toolsReliedOn = perArtifact((artifact: Artifact): ToolMention[] => {
  if (toolMentionsIn(artifact).length === 0) return [];
  const alike = groupBy(
    toolMentionsIn(artifact),
    (one) => `${one.page.source.path}:${one.block.start}:${ownersOf(artifact.registry, one)[0].capability ?? one.name}`,
  );
  return [...alike.values()].flatMap((mentions) => {
    const hasAll = ({ provider }: KnownTool): boolean =>
      mentions.every(({ name }) =>
        artifact.registry
          .table(toolsByName)
          .get(name)
          ?.some((tool) => tool.provider === provider),
      );
    return ownersOf(artifact.registry, mentions[0]).some(hasAll) ? mentions : [];
  });
});
