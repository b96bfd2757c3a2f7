import { memoize } from "../util/memoize.ts";
import type { SubagentFacts, SubagentField, ToolNames } from "./schema/subagent.ts";
import type { Capability } from "./vocabulary.ts";

/** One tool of an MCP server; the tool `*` is all of them. */
export interface McpTool {
  server: string;
  tool: string;
}

/** What one name in a list of tools stands for. */
export type ToolMeaning =
  | { type: "built-in"; capabilities: Capability[]; specifier?: string | undefined }
  | ({ type: "mcp" } & McpTool)
  | { type: "all" | "all-mcp" | "unknown" };

const tableOf = memoize(
  ({ names, aliases, anyCase }: ToolNames) =>
    new Map(
      Object.entries({ ...aliases, ...names }).map(([name, some]) => [anyCase ? name.toLowerCase() : name, some]),
    ),
);

export function meaningOfTool(written: string, vocabulary: ToolNames): ToolMeaning {
  const { all, anyCase, mcp, specifiers } = vocabulary;
  if (written === all) return { type: "all" };
  if (written === mcp?.all) return { type: "all-mcp" };
  const [, name = written, specifier] = (specifiers && /^([^(]+)\((.*)\)$/s.exec(written)) || [];
  const capabilities = tableOf(vocabulary).get(anyCase ? name.toLowerCase() : name);
  if (capabilities) return { type: "built-in", capabilities, specifier };
  const { server, tool = "*" } = (mcp && new RegExp(mcp.pattern, "u").exec(name)?.groups) ?? {};
  return server ? { type: "mcp", server, tool } : { type: "unknown" };
}

export function mcpToolName({ server, tool }: McpTool, { mcp }: ToolNames): string | undefined {
  const naming = (tool === "*" && mcp?.whole) || mcp?.naming;
  return naming?.replace("{server}", () => server).replace("{tool}", () => tool);
}

/** The names in a list, or in a string of them. What is in parentheses is part of a name. */
export function namesIn(value: unknown, { spaces }: Pick<ToolNames, "spaces">): string[] {
  const name = spaces ? /(?:[^,\s(]|\([^()]*\)?)+/g : /(?:[^,(]|\([^()]*\)?)+/g;
  const texts = [value].flat().filter((member) => typeof member === "string");
  const names = texts.flatMap((text) => (Array.isArray(value) && !spaces ? text : (text.match(name) ?? [])));
  return names.map((one) => one.trim()).filter(Boolean);
}

export function fieldsWithRole(facts: SubagentFacts, role: SubagentField["role"]): [string, SubagentField][] {
  return Object.entries(facts.fields).filter(([, field]) => field.role === role);
}

/** For each list of allowed tools, the names that mean nothing to the provider. */
export function unknownTools(
  fields: Record<string, unknown>,
  facts: SubagentFacts,
): { key: string; names: string[] }[] {
  const { toolNames } = facts;
  if (!toolNames) return [];
  return fieldsWithRole(facts, "allowed-tools").flatMap(([key]) => {
    const names = namesIn(fields[key], toolNames).filter((name) => meaningOfTool(name, toolNames).type === "unknown");
    return names.length > 0 ? { key, names: [...new Set(names)] } : [];
  });
}
