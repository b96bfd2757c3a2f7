import { driverFor } from "../../../hosts/drivers/index.ts";
import { UnexpectedAnswer } from "../../../hosts/errors.ts";
import { skillsFolderOf } from "../../../hosts/listing.ts";
import type { Host } from "../../../hosts/locate.ts";
import { type ModelRequest, type ToolCall, wordsOf } from "../../../hosts/model/protocol.ts";
import { inTurn, runSession } from "../../../hosts/session.ts";
import { withWorkspace, writeFiles } from "../../../hosts/workspace.ts";
import { skillText } from "../case-files.ts";
import { MCP_SERVER, MCP_TOOL, mcpTestServerFiles } from "../mcp-test-server.ts";

export interface ToolsObservations {
  /** In a non-interactive session with one skill and one MCP server, less that server's tool. */
  offered: string[];
  /** With `{server}` and `{tool}` for the test server's names; null if its tool was not offered. */
  "mcp-naming": string | null;
}

/** Where MCP tools are hidden behind a tool that runs JavaScript, the model has to ask for their names. */
const ASK_FOR_NAMES: Record<string, ToolCall> = {
  exec: { name: "exec", input: "text(ALL_TOOLS.map((tool) => tool.name).join(' '))" },
  codemode: { name: "codemode", input: { code: "text(ALL_TOOLS.map((tool) => tool.name).join(' '))" } },
};

export function observeTools(host: Host): Promise<ToolsObservations> {
  const driver = driverFor(host.provider.id);
  const namesIn = (request: ModelRequest): string[] => [
    ...request.tools.map(({ name }) => name),
    ...(driver.indirectTools?.(request) ?? []),
  ];
  return withWorkspace(async (workspace) => {
    writeFiles(workspace, mcpTestServerFiles(workspace));
    writeFiles(workspace, { [`${skillsFolderOf(host.provider)}/demo/SKILL.md`]: skillText("demo", "Sorts notes") });
    // The pause lets a host that connects in the background offer the tool in a later request.
    const script = inTurn([driver.calls.shell("sleep 1")], (_, { tools }) => {
      const ask = tools.flatMap(({ name }) => ASK_FOR_NAMES[name] ?? []);
      return ask.length > 0 ? ask : "Done.";
    });
    const { requests, stderr } = await runSession(host, workspace, { input: "Say hello", script });
    const [, second] = requests.filter(({ tools }) => tools.length > 0);
    if (!second) throw new UnexpectedAnswer(`it did not carry out a tool call: ${stderr}`);
    const mentions = requests.flatMap((request) => [...namesIn(request), wordsOf(request)]).join("\n");
    const name = new RegExp(`[\\w.-]*${MCP_SERVER}[\\w./-]*${MCP_TOOL}`).exec(mentions)?.[0];
    return {
      offered: [...new Set(namesIn(second))].filter((tool) => !tool.includes(MCP_TOOL)).sort(),
      "mcp-naming": name?.replace(MCP_SERVER, "{server}").replace(MCP_TOOL, "{tool}") ?? null,
    };
  });
}
