import type { z } from "zod";
import { provenance } from "../../../providers/schema/fact.ts";
import { anyKind, documentKind } from "../../../providers/schema/kind.ts";
import { providerSchema } from "../../../providers/schema/provider.ts";
import { settingsKind } from "../../../providers/schema/settings.ts";
import { childOf, memberOf, type Shape, shapeOf, unwrapped } from "../../../providers/schema/walk.ts";

export function schemaAt(path: string): z.ZodType {
  return path.split(".").reduce((schema: z.ZodType, key) => {
    const child = childOf(schema, key);
    if (!child) throw new Error(`${path}: is not in the registry's schema`);
    return child;
  }, providerSchema);
}

function at(path: string): Shape {
  return shapeOf(schemaAt(path)) ?? {};
}

/** The blocks that have a table of their own. Each leaves out the keys that it shares with an earlier one. */
export const SECTIONS: [title: string, shape: Shape][] = [
  ["Every fact", provenance],
  ["Entry", providerSchema.shape],
  ["Tools", at("tools")],
  ["Approval", at("approval")],
  ["Every kind", anyKind],
  ["Location", at("kinds.rule.locations.*")],
  ["Kinds with a prompt", documentKind],
  ["Field", at("kinds.skill.fields.*")],
  ["Check", at("kinds.skill.fields.*.checks.*")],
  ["Body", at("kinds.skill.body")],
  ["Loader limits", at("kinds.skill.loader.limits")],
  ["Skill", at("kinds.skill")],
  ["Skill location", at("kinds.skill.locations.*")],
  ["Skill discovery", at("kinds.skill.discovery")],
  ["Subagent", at("kinds.subagent")],
  ["Subagent field", at("kinds.subagent.fields.*")],
  ["Subagent tool names", at("kinds.subagent.toolNames")],
  ["Command", at("kinds.command")],
  ["Command field", at("kinds.command.fields.*")],
  ["Instructions", at("kinds.instructions")],
  ["Rule", at("kinds.rule")],
  ["Rule activation", at("kinds.rule.activation")],
  ["Kinds that are settings", settingsKind],
  ["Hooks", at("kinds.hooks")],
  ["Hook family", at("kinds.hooks.families.*")],
  ["MCP", at("kinds.mcp")],
];

function wordsAt(path: string): z.ZodType {
  return unwrapped(schemaAt(path));
}

/** The sets of words that are too long, or too often used, to explain in a table's cell. */
export const WORD_LISTS: [title: string, words: z.ZodType | undefined][] = [
  ["Capability", wordsAt("kinds.subagent.toolNames.optIn.*")],
  ["Feature", wordsAt("kinds.skill.fields.*.feature")],
  ["Placeholder syntax", (wordsAt("kinds.skill.body.syntax") as z.ZodRecord).keyType as z.ZodType],
  ["Search start", wordsAt("kinds.skill.locations.*.searchFrom")],
  ["Value type", memberOf(schemaAt("kinds.skill.fields.*.checks.*.types"))],
  ["Length unit", wordsAt("kinds.rule.limit.unit")],
  ["Subagent role", wordsAt("kinds.subagent.fields.*.role")],
  ["Failure scope", wordsAt("kinds.mcp.invalid.failureScope")],
  ["Hook event", wordsAt("kinds.hooks.invalid.guarded.*")],
  ["Hook role", wordsAt("kinds.hooks.fields.*.keys.*")],
  ["Server role", wordsAt("kinds.mcp.fields.*.keys.*")],
];
