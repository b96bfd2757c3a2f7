import { isDeepStrictEqual } from "node:util";
import type { SubagentFacts, SubagentField, ToolNames } from "../../providers/schema/subagent.ts";
import { type McpTool, meaningOfTool, namesIn } from "../../providers/subagent-tools.ts";
import { CAPABILITIES, type Capability } from "../../providers/vocabulary.ts";
import { escapeRegExp } from "../../util/prose.ts";
import { groupBy, isMap, valueAt } from "../../util/values.ts";

/** Which tools a subagent has, in no provider's terms. */
export interface Access {
  /** Each capability that it does not have, with the key that says so. */
  withheld: Map<Capability, string>;
  /** The key that makes it a closed list, if one does. */
  closedBy?: string | undefined;
  /** Whether it has the tools of every MCP server but those in `mcpDenied`, or only those in `mcpAllowed`. */
  hasAllMcp: boolean;
  mcpAllowed: McpTool[];
  mcpDenied: (McpTool & { key: string })[];
  /** Limits finer than a whole tool, such as a command pattern or asking first. */
  conditions: Condition[];
  /** The key that also holds the shell to commands that change nothing, if one does. */
  readOnlyBy?: string | undefined;
  /** Names that have no counterpart anywhere, or that mean nothing even to their own provider. */
  others: { key: string; name: string; isKnown: boolean; isDenied: boolean }[];
}

export interface Condition {
  key: string;
  /** As the source names it. */
  tool: string;
  capabilities: Capability[];
  /** `allow`, `ask` or `deny` by pattern of the tool's input. The last match wins. */
  rules: Record<string, unknown>;
  /** Whether it was written as `Name(pattern)`. */
  isSpecifier?: boolean;
}

/** What matters about a restriction. Whoever may create files may as well edit them, and so on. */
export const POWERS: { does: string; capabilities: Capability[] }[] = [
  { does: "run shell commands", capabilities: ["shell"] },
  { does: "change files", capabilities: ["write", "edit"] },
  { does: "read files", capabilities: ["read", "grep"] },
  { does: "fetch web pages", capabilities: ["web-fetch"] },
  { does: "search the web", capabilities: ["web-search"] },
  { does: "start subagents", capabilities: ["subagent"] },
];

export function unrestricted(): Access {
  return {
    withheld: new Map(),
    closedBy: undefined,
    hasAllMcp: true,
    mcpAllowed: [],
    mcpDenied: [],
    conditions: [],
    others: [],
  };
}

export function isRestricted({ withheld, hasAllMcp, mcpDenied, conditions }: Access): boolean {
  return withheld.size > 0 || !hasAllMcp || mcpDenied.length > 0 || conditions.length > 0;
}

/** With `asMeant`, a field counts even where its own provider ignores it. */
export function accessOf(fields: Record<string, unknown>, facts: SubagentFacts, asMeant = false): Access {
  const access = unrestricted();
  const present = Object.entries(facts.fields)
    .map(([key, field]) => ({ key, field, value: valueAt(fields, key) }))
    .filter(({ field, value }) => value !== undefined && (asMeant || field.use === "honoured"));
  const { toolNames } = facts;
  for (const [role, apply] of READERS) {
    for (const { key, field, value } of present)
      if (toolNames && field.role === role) apply(access, key, value, toolNames);
  }
  for (const { key, field, value } of present) {
    if (!field.withholds || !field.when?.some((accepted) => isDeepStrictEqual(accepted, value))) continue;
    withhold(access, key, field.withholds);
    if (field.withholds.includes("write")) access.readOnlyBy ??= key;
  }
  return access;
}

/** The capabilities that a provider's subagents can have at all, as far as is known. */
export function nameable({ names }: ToolNames): Set<Capability> {
  return new Set(Object.values(names).flat());
}

type Reader = (access: Access, key: string, value: unknown, vocabulary: ToolNames) => void;

/** In the order in which they take effect. */
const READERS: [SubagentField["role"], Reader][] = [
  ["allowed-tools", readAllowed],
  ["denied-tools", readDenied],
  ["tool-switches", readSwitches],
  ["permissions", readPermissions],
];

function readAllowed(access: Access, key: string, value: unknown, vocabulary: ToolNames): void {
  const names = namesIn(value, vocabulary);
  if (names.length === 0 && vocabulary.emptyList === "all-tools") return;
  close(access, key);
  for (const name of names) setTool(access, key, name, true, vocabulary);
  for (const [tool, uses] of groupBy(names, (name) => name.split("(")[0] ?? name)) {
    const meanings = uses.map((name) => meaningOfTool(name, vocabulary));
    const patterns = meanings.flatMap((one) => (one.type === "built-in" && one.specifier?.replace(/:\*$/, "*")) || []);
    if (meanings[0]?.type !== "built-in" || patterns.length < uses.length || patterns.includes("*")) continue;
    const rules = Object.fromEntries([["*", "deny"], ...patterns.map((pattern) => [pattern, "allow"])]);
    access.conditions.push({ key, tool, capabilities: meanings[0].capabilities, rules, isSpecifier: true });
  }
}

function readDenied(access: Access, key: string, value: unknown, vocabulary: ToolNames): void {
  for (const name of namesIn(value, vocabulary)) setTool(access, key, name, false, vocabulary);
}

function readSwitches(access: Access, key: string, value: unknown, vocabulary: ToolNames): void {
  if (!isMap(value)) return;
  // Only a switch can say `write` for the permission that covers every change to files.
  const rules = Object.entries(value).map(([name, isOn]) => [
    name === "write" || name === "patch" ? "edit" : name,
    isOn ? "allow" : "deny",
  ]);
  readPermissions(access, key, Object.fromEntries(rules), vocabulary);
}

function readPermissions(access: Access, key: string, value: unknown, vocabulary: ToolNames): void {
  if (value === null) return;
  for (const [pattern, rule] of Object.entries(isMap(value) ? value : { "*": value })) {
    if (vocabulary.nonToolPermissions[pattern] === rule) continue;
    // A rule that no host can read is still meant as a limit.
    const written = Object.entries(isMap(rule) ? rule : { "*": rule });
    const rules = Object.fromEntries(
      written.map(([input, one]) => [input, one === "allow" || one === "deny" ? one : "ask"]),
    );
    const isDenied = isDeepStrictEqual(Object.entries(rules).at(-1), ["*", "deny"]);
    for (const name of namesMatching(pattern, vocabulary)) setTool(access, key, name, !isDenied, vocabulary);
    if (isDenied || Object.values(rules).every((action) => action === "allow")) continue;
    const meaning = meaningOfTool(pattern, vocabulary);
    const capabilities = meaning.type === "built-in" ? meaning.capabilities : [];
    access.conditions.push({ key, tool: pattern, capabilities, rules });
  }
}

function namesMatching(pattern: string, { names, all }: ToolNames): string[] {
  if (pattern === all || !/^[^*]*\*[^*]*$/.test(pattern)) return [pattern];
  const wildcard = new RegExp(`^${pattern.split("*").map(escapeRegExp).join(".*")}$`);
  const matching = Object.keys(names).filter((name) => wildcard.test(name));
  return matching.length > 0 ? matching : [pattern];
}

function setTool(access: Access, key: string, name: string, isOn: boolean, vocabulary: ToolNames): void {
  const meaning = meaningOfTool(name, vocabulary);
  switch (meaning.type) {
    case "all":
      if (isOn) Object.assign(access, unrestricted(), { others: access.others });
      else close(access, key);
      return;
    case "all-mcp":
      Object.assign(access, { hasAllMcp: isOn, mcpAllowed: [], mcpDenied: [] });
      if (!isOn) access.closedBy ??= key;
      return;
    case "mcp": {
      const { server, tool } = meaning;
      if (isOn) access.mcpAllowed.push({ server, tool });
      else access.mcpDenied.push({ server, tool, key });
      return;
    }
    case "built-in":
      if (meaning.capabilities.length === 0) access.others.push({ key, name, isKnown: true, isDenied: !isOn });
      if (isOn) for (const capability of meaning.capabilities) access.withheld.delete(capability);
      else withhold(access, key, meaning.capabilities);
      return;
    case "unknown":
      access.others.push({ key, name, isKnown: false, isDenied: !isOn });
  }
}

function close(access: Access, key: string): void {
  withhold(access, key, CAPABILITIES);
  Object.assign(access, { closedBy: key, hasAllMcp: false, mcpAllowed: [], mcpDenied: [], conditions: [] });
}

function withhold({ withheld }: Access, key: string, capabilities: readonly Capability[]): void {
  for (const capability of capabilities) if (!withheld.has(capability)) withheld.set(capability, key);
}

/** The powers that `meant` withholds and `got` does not, of those that the target has, with the key that withheld each. */
export function gainedPowers(meant: Access, got: Access, has: (capability: Capability) => boolean): Gain[] {
  const gains = POWERS.flatMap(({ does, capabilities }): Gain[] => {
    const [key] = capabilities.map((capability) => meant.withheld.get(capability));
    const isWithheld = key !== undefined && capabilities.every((capability) => meant.withheld.has(capability));
    const isGot = capabilities.some((capability) => has(capability) && !got.withheld.has(capability));
    return isWithheld && isGot ? [{ key, does }] : [];
  });
  if (!meant.hasAllMcp && got.hasAllMcp && meant.closedBy)
    gains.push({ key: meant.closedBy, does: "use any MCP tool", isAllMcp: true });
  const covers = (rule: McpTool, { server, tool }: McpTool): boolean =>
    rule.server === server && (rule.tool === "*" || rule.tool === tool);
  for (const denied of meant.mcpDenied) {
    const isOffered = got.hasAllMcp || got.mcpAllowed.some((rule) => covers(rule, denied) || covers(denied, rule));
    if (!isOffered || got.mcpDenied.some((rule) => covers(rule, denied))) continue;
    const tool = denied.tool === "*" ? "the tools" : `\`${denied.tool}\``;
    gains.push({ key: denied.key, does: `use ${tool} of the MCP server \`${denied.server}\`` });
  }
  return gains;
}

export interface Gain {
  key: string;
  /** Completes "it may …". */
  does: string;
  /** Set where it is the tools of every MCP server. */
  isAllMcp?: true;
}
