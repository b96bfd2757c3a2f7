import { writtenServers } from "../../../artifacts/kinds/mcp.ts";
import type { McpFacts } from "../../../providers/schema/mcp.ts";
import { defineMessages } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";
import { keyAt } from "../settings/positions.ts";

export const rules = defineRules({
  "mcp-name-long": {
    layer: "format",
    cause: "A server's name is so long that its tools' names are cut once it is joined to them.",
    remedy: "Give the server a shorter name.",
    examples: () => [
      example.file(".mcp.json", JSON.stringify({ mcpServers: { ["n".repeat(60)]: { command: "demo" } } })),
    ],
    good: () => example.server({ command: "demo" }),
  },
});

const say = defineMessages("long-server-name", {
  cut: (name: string) => `${code(name)} is so long that the model gets its tools under names that are cut short.`,
  shorten: "Give the server a shorter name.",
  room: (characters: number) => `${characters} characters are left for a tool's own name`,
});

/** The tools are not known without starting the server. Few have a name shorter than this. */
const SHORT_TOOL_NAME = 12;

export const check = defineCheck<McpFacts>({
  kinds: ["mcp"],
  *run(artifact, { provider, facts }) {
    const { longestToolName } = facts;
    const naming = provider.tools.mcp?.naming;
    if (!longestToolName || !naming) return;
    for (const { name, path } of writtenServers(artifact, facts).servers) {
      const room = longestToolName.max - naming.replace(/\{server\}|\{tool\}/g, "").length - name.length;
      if (room >= SHORT_TOOL_NAME) continue;
      yield {
        rule: "mcp-name-long",
        severity: room > 0 ? "note" : "warning",
        at: keyAt(artifact, path),
        message: say.cut(name),
        detail: room > 0 ? say.room(room) : undefined,
        suggestion: say.shorten,
        evidence: longestToolName.evidence,
      };
    }
  },
});
