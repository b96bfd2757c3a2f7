import { type Access, isRestricted, POWERS } from "../../artifacts/kinds/subagent-access.ts";
import type { SubagentFacts, SubagentField, ToolNames } from "../../providers/schema/subagent.ts";
import { fieldsWithRole, type McpTool, mcpToolName, meaningOfTool } from "../../providers/subagent-tools.ts";
import type { Capability } from "../../providers/vocabulary.ts";
import { nested } from "../merge/editor.ts";

type Fields = Record<string, unknown>;

/** The fields that come nearest to `meant` with the target's mechanisms. A list never gives a power that is withheld. */
export function accessFields(meant: Access, facts: SubagentFacts): Fields {
  const { toolNames } = facts;
  const [allowed, denied, permissions] = (["allowed-tools", "denied-tools", "permissions"] as const).map((role) =>
    fieldsWithRole(facts, role).find(([, { use }]) => use === "honoured"),
  );
  if (!toolNames) return switches(meant, facts);
  if (!isRestricted(meant) && !toolNames.needsList) return {};
  if (permissions) return { [permissions[0]]: permissionMap(meant, toolNames) };
  if (denied && meant.hasAllMcp) return listField(denied, deniedNames(meant, toolNames), { orNone: true });
  if (!allowed) return {};
  const mcpDenials = denied ? listField(denied, mcpNames(meant.mcpDenied, toolNames), { orNone: true }) : {};
  const names = allowedNames(meant, toolNames, denied !== undefined);
  // Where an empty list gives every tool, a harmless one keeps it from being empty.
  const harmless = namesOf(toolNames, (capabilities) => capabilities.includes("todo"));
  const isMisread = names.length === 0 && toolNames.emptyList === "all-tools";
  return { ...listField(allowed, isMisread ? harmless : names, { orNone: false }), ...mcpDenials };
}

function listField(
  [key, { commas }]: [string, SubagentField],
  names: string[],
  { orNone }: { orNone: boolean },
): Fields {
  if (names.length === 0) return orNone ? {} : { [key]: [] };
  return { [key]: commas ? names.join(", ") : names };
}

/** Settings such as `readonly: true`, for a provider that has no lists. */
function switches({ withheld }: Access, { fields }: SubagentFacts): Fields {
  const fitting = Object.entries(fields).filter(
    ([, { role, withholds }]) => !role && withholds?.every((one) => withheld.has(one) || one === "notebook"),
  );
  return Object.assign({}, ...fitting.map(([key, { when }]) => nested(key.split("."), when?.[0])));
}

function allowedNames(meant: Access, vocabulary: ToolNames, canDeny: boolean): string[] {
  const isCut = ({ server, tool }: McpTool): boolean =>
    meant.mcpDenied.some((one) => one.server === server && (one.tool === "*" || tool === "*" || one.tool === tool));
  const all = meant.mcpDenied.length === 0 ? vocabulary.mcp?.all : undefined;
  const mcp = meant.mcpAllowed.filter((one) => canDeny || !isCut(one));
  return [...builtInNames(meant, vocabulary), ...(meant.hasAllMcp ? (all ? [all] : []) : mcpNames(mcp, vocabulary))];
}

function deniedNames(meant: Access, vocabulary: ToolNames): string[] {
  const names = namesOf(vocabulary, (capabilities) => !givesOnlyWhatIsMeant(capabilities, meant));
  const needed = builtInNames(meant, vocabulary);
  return [...names.filter((name) => !needed.includes(name)), ...mcpNames(meant.mcpDenied, vocabulary)];
}

/** It allows as little as it can: an `allow` here would override what the user's own settings ask about or deny. */
function permissionMap(meant: Access, vocabulary: ToolNames): Fields {
  const { mcp, optIn, nonToolPermissions } = vocabulary;
  const rules = (names: string[], rule: unknown): Fields => Object.fromEntries(names.map((name) => [name, rule]));
  const granted = builtInNames(meant, vocabulary);
  const optedIn = namesOf(vocabulary, (capabilities) => capabilities.some((one) => optIn.includes(one)));
  const conditions = meant.conditions.flatMap(({ tool, capabilities, rules: byPattern, isSpecifier }): Fields[] => {
    // Only a command and an agent's name are matched in the same way everywhere.
    if (isSpecifier && !capabilities.some((one) => one === "shell" || one === "subagent")) return [];
    const names = isSpecifier ? namesOf(vocabulary, (own) => own.some((one) => capabilities.includes(one))) : [tool];
    const isPlain = Object.keys(byPattern).join() === "*";
    return [rules(names, isPlain ? byPattern["*"] : byPattern)];
  });
  const catchAll = conditions.filter((one) => "*" in one);
  const denials = {
    ...rules(deniedNames({ ...meant, mcpDenied: [] }, vocabulary), "deny"),
    ...(!meant.hasAllMcp && mcp?.all && { [mcp.all]: "deny", ...nonToolPermissions }),
    ...rules(meant.hasAllMcp ? [] : mcpNames(meant.mcpAllowed, vocabulary), "allow"),
    ...rules(mcpNames(meant.mcpDenied, vocabulary), "deny"),
    ...rules(meant.closedBy ? optedIn.filter((name) => granted.includes(name)) : [], "allow"),
  };
  // The last match wins, so a condition on every tool goes first.
  return Object.assign({}, ...catchAll, denials, ...conditions.filter((one) => !catchAll.includes(one)));
}

/** Names that give exactly what is meant; then, for what is left, the narrowest that adds no power. */
function builtInNames(meant: Access, vocabulary: ToolNames): string[] {
  const chosen = new Map<string, Capability[]>();
  const isPartOf = (small: Capability[], large: Capability[]): boolean =>
    small.length < large.length && small.every((one) => large.includes(one));
  const all = Object.entries(vocabulary.names);
  for (const [name, capabilities] of all) {
    const isCovered = [...chosen.values()].some((group) => isPartOf(capabilities, group));
    if (!isCovered && givesOnlyWhatIsMeant(capabilities, meant)) chosen.set(name, capabilities);
  }
  const had = new Set([...chosen.values()].flat());
  const wider = all.filter(
    ([, capabilities]) =>
      capabilities.some((one) => !meant.withheld.has(one) && !had.has(one)) && !addsPower(capabilities, meant),
  );
  return [...chosen.keys(), ...wider.map(([name]) => name)];
}

/** Whoever may edit files may edit notebooks. */
function givesOnlyWhatIsMeant(capabilities: Capability[], { withheld }: Access): boolean {
  const isMeant = (one: Capability): boolean =>
    !withheld.has(one) || (one === "notebook" && capabilities.includes("edit"));
  return capabilities.every(isMeant);
}

function addsPower(capabilities: Capability[], { withheld }: Access): boolean {
  return POWERS.some(
    (power) =>
      power.capabilities.every((one) => withheld.has(one)) &&
      power.capabilities.some((one) => capabilities.includes(one)),
  );
}

function namesOf({ names }: ToolNames, test: (capabilities: Capability[]) => boolean): string[] {
  return Object.entries(names).flatMap(([name, capabilities]) => (test(capabilities) ? name : []));
}

/** Leaves out a name that the target would not read as an MCP tool's. */
function mcpNames(tools: readonly McpTool[], vocabulary: ToolNames): string[] {
  const names = tools.flatMap((one) => (/^[\w.-]+$/.test(one.server) && mcpToolName(one, vocabulary)) || []);
  return [...new Set(names)].filter((name) => meaningOfTool(name, vocabulary).type === "mcp");
}
