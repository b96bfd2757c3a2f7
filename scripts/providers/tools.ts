import { groupBy } from "../util/values.ts";
import type { Registry } from "./registry.ts";
import type { Provider } from "./schema/provider.ts";
import { CAPABILITIES, type Capability, type Evidence } from "./vocabulary.ts";

export interface KnownTool {
  name: string;
  /** Undefined for a tool that has no counterpart anywhere. */
  capability: Capability | undefined;
  provider: Provider;
}

export function toolsOf(provider: Provider): KnownTool[] {
  const { capabilities, others } = provider.tools;
  return [
    ...CAPABILITIES.flatMap((capability) => {
      const { names = [], aliases = [] } = capabilities[capability] ?? {};
      return [...names, ...aliases].map((name) => ({ name, capability, provider }));
    }),
    ...others.flatMap(({ names }) => names.map((name) => ({ name, capability: undefined, provider }))),
  ];
}

/** Every provider's tools by name; of several owners, in the registry's order. */
export function toolsByName(registry: Registry): ReadonlyMap<string, [KnownTool, ...KnownTool[]]> {
  return groupBy(registry.providers.flatMap(toolsOf), ({ name }) => name);
}

/** `WebFetch`, `webfetch` and `web_fetch` are one name to a model. */
export function plainSpelling(name: string): string {
  return name.replaceAll("_", "").toLowerCase();
}

/** Whether the provider has MCP, by its tools or else by its settings. Undefined where that is not known. */
export function mcpSupport({ tools: { mcp }, kinds }: Provider): { value: boolean; evidence: Evidence } | undefined {
  return mcp ? { value: mcp.naming !== null, evidence: mcp.evidence } : kinds.mcp?.support;
}
