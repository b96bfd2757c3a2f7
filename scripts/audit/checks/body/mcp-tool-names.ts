import { mcpMentionsIn, serverAndToolOf } from "../../../artifacts/body/tool-mentions.ts";
import { defineMessages, quoted } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import type { Hit } from "../../check.ts";
import { DOCUMENT_KINDS, defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";
import { byUsage } from "./mentions.ts";

export const rules = defineRules({
  "mcp-tool-name": {
    layer: "tools",
    isMendedInPlace: true,
    cause: "An MCP tool is named in one provider's pattern.",
    remedy: "Name the server and the tool in words.",
    examples: () => [
      example.skillWithBody("Call `mcp__tracker__create_issue`."),
      example.skillWithBody("Call `mcp_tracker_create_issue`."),
    ],
    good: () => example.skillWithBody("Call the create_issue tool of the tracker MCP server."),
  },
});

const say = defineMessages("mcp-tool", {
  foreign: (name: string) => `${code(name)} is one provider's name for an MCP tool. Elsewhere no tool has that name.`,
  unknown: (name: string) => `Whether an MCP tool is named like ${code(name)} is not known.`,
  noMcp: "no MCP at all",
  inWords: (server: string, tool: string) =>
    `Name the server and the tool in words: "the ${tool ? `${code(tool)} tool` : "tools"} of the ${code(server)} MCP server".`,
});

export const check = defineCheck({
  kinds: DOCUMENT_KINDS,
  appliesTo: (artifact) => mcpMentionsIn(artifact).length > 0,
  relevantFacts: (_, { tools: { mcp } }) => ({ mcp }),
  *run(artifact, { mcp }) {
    for (const mention of mcpMentionsIn(artifact)) {
      const { name, page, offset, usage } = mention;
      const { server, tool = "" } = serverAndToolOf(mention) ?? {};
      if (!server) continue;
      const named = (toolName: string): string | undefined =>
        mcp?.naming?.replace("{server}", server).replace("{tool}", toolName);
      if (named(tool)?.startsWith(name)) continue;
      const equivalent = named(tool || "*");
      const hit: Hit = {
        rule: "mcp-tool-name",
        severity: mcp ? "warning" : "note",
        at: page.source.positionAt(offset),
        message: mcp ? say.foreign(name) : say.unknown(name),
        detail: mcp && (equivalent ? quoted(equivalent) : say.noMcp),
        suggestion: say.inWords(server, tool),
        evidence: mcp?.evidence,
        group: server,
        subject: name,
      };
      yield byUsage(hit, usage);
    }
  },
});
