import type { HooksFacts } from "../../providers/schema/hooks.ts";
import type { McpFacts } from "../../providers/schema/mcp.ts";
import type { Provider } from "../../providers/schema/provider.ts";
import type { Kind } from "../../providers/vocabulary.ts";
import type { Artifact } from "../artifact.ts";
import { writtenHooks } from "../kinds/hook-layout.ts";
import { branchesOf, isWildcard, selects } from "../kinds/hook-matcher.ts";
import { readHook } from "../kinds/hooks.ts";
import { readServer, textsOf, writtenServers } from "../kinds/mcp.ts";
import { isExpanded, variableReferencesIn } from "../kinds/mcp-references.ts";
import { foldersOf, isPartOfPlugin, type SettingsFile, type Wrapper } from "../kinds/settings.ts";

/** An entry that loads says more of a file's dialect than any of its keys. */
const LOADS = 4;

/** How well a hooks or MCP file fits a provider's dialect; higher is better. */
export function settingsAffinity(artifact: Artifact, provider: Provider): number {
  const { hooks, mcp } = provider.kinds;
  const points =
    artifact.kind === "hooks" ? hooks && hookPoints(artifact, hooks, provider) : mcp && serverPoints(artifact, mcp);
  // Of two that fit, the one that is known well is the likelier, however lenient the other is taken to be.
  return (points ?? []).reduce((sum, one) => sum + one, provider.default ? 0 : -1.5);
}

/** The kinds of settings that a file holds entries of, in any provider's layout. */
export function settingsKindsIn(file: SettingsFile): Kind[] {
  const holds: Record<"hooks" | "mcp", (provider: Provider) => boolean> = {
    hooks: ({ kinds: { hooks } }) => hooks !== undefined && writtenHooks(file, hooks).hooks.length > 0,
    mcp: ({ kinds: { mcp } }) =>
      mcp !== undefined && writtenServers(file, mcp).servers.some((server) => readServer(server, mcp).form),
  };
  return (["hooks", "mcp"] as const).filter((kind) => file.registry.providers.some(holds[kind]));
}

/** Entries under no key at all are as often a piece of a larger file. */
function wrapperPoints(wrapper: Wrapper | undefined): number {
  return wrapper && wrapper.keys.length > 0 && (wrapper.isRead || wrapper.edition !== undefined) ? LOADS : 0;
}

function hookPoints(artifact: Artifact, facts: HooksFacts, provider: Provider): number[] {
  const { wrapper, hooks } = writtenHooks(artifact, facts);
  const folder = foldersOf(facts, isPartOfPlugin(artifact))[0]?.[0];
  const own = hooks.map((written) => readHook(written, facts)).filter(({ known }) => known && !known.family.borrowed);
  return [
    wrapperPoints(wrapper),
    Object.keys(facts.header?.keys ?? {}).filter((key) => key in artifact.frontmatter.values).length,
    ...own.flatMap(({ fault, fields, matcher, known, action }) => {
      const dialect = known?.family.matcher && { provider, matcher: known.family.matcher };
      const tools =
        matcher && dialect && !isWildcard(matcher.text)
          ? branchesOf(artifact.registry, matcher.text, dialect).flatMap((branch) => branch.tools)
          : [];
      return [
        fault ? 1 : LOADS,
        fields.filter(({ role }) => role).length,
        Number(tools.some((tool) => matcher && dialect && selects(matcher.text, tool, dialect))),
        Number(folder !== undefined && action?.includes(folder) === true),
      ];
    }),
  ];
}

function serverPoints(artifact: Artifact, facts: McpFacts): number[] {
  const { wrapper, servers } = writtenServers(artifact, facts);
  const own = servers.map((written) => readServer(written, facts)).filter(({ form }) => form);
  return [
    wrapperPoints(wrapper),
    ...own.flatMap((server) => [
      LOADS,
      // A provider that reads no type would take any.
      facts.typeKey in server.entry && !server.form?.types ? -0.5 : 0,
      server.fields.filter(({ role }) => role).length,
      textsOf(server).filter(({ text, part }) =>
        variableReferencesIn(artifact.registry, text).some((one) => isExpanded(one, part, facts, true)),
      ).length,
    ]),
  ];
}
