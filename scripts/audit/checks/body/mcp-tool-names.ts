import type { Artifact } from "../../../artifacts/artifact.ts";
import { mcpMentionsIn } from "../../../artifacts/body/tool-mentions.ts";
import { code } from "../../../util/prose.ts";
import type { Hit, Target } from "../../check.ts";

export function* mcpToolNames(artifact: Artifact, { provider }: Target): Iterable<Hit> {
  const { mcp } = provider.tools;
  for (const { name, page, offset } of mcpMentionsIn(artifact)) {
    const [, server, tool] = /^mcp__(.+?)(?:__(.*))?$/.exec(name) ?? /^mcp_([^_]+)_(.+)$/.exec(name) ?? [];
    if (!server) continue;
    const named = (toolName: string): string | undefined =>
      mcp?.naming?.replace("{server}", server).replace("{tool}", toolName);
    if (named(tool ?? "")?.startsWith(name)) continue;
    const common = {
      rule: "mcp-tool-name",
      at: page.source.positionAt(offset),
      suggestion: `Name the server and the tool in words: "the ${tool ? `${code(tool)} tool` : "tools"} of the ${code(server)} MCP server".`,
      group: server,
    } as const;
    if (!mcp) {
      yield {
        ...common,
        severity: "note",
        message: `Whether an MCP tool is named like ${code(name)} is not known.`,
      };
    } else {
      const message = `${code(name)} is one provider's name for an MCP tool. Elsewhere no tool has that name.`;
      const equivalent = named(tool || "*");
      yield {
        ...common,
        severity: "warning",
        message,
        detail: equivalent ? code(equivalent) : "no MCP at all",
        evidence: mcp.evidence,
      };
    }
  }
}
