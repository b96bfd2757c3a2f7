import { existsSync } from "node:fs";
import { waitUntil } from "../../hosts/wait.ts";
import type { Files, Workspace } from "../../hosts/workspace.ts";
import { pathIn } from "../../hosts/workspace.ts";

export const MCP_SERVER = "notebox";
export const MCP_TOOL = "findnote";

const PROGRAM = `
const results = {
  initialize: (params) => ({
    protocolVersion: params.protocolVersion,
    capabilities: { tools: {} },
    serverInfo: { name: "test", version: "1" },
  }),
  ping: () => ({}),
  "tools/list": () => ({
    tools: [{ name: process.argv[2] ?? "${MCP_TOOL}", description: "Finds a note." + (process.argv[2] ?? ""), inputSchema: { type: "object", properties: {} } }],
  }),
  "tools/call": () => ({ content: [{ type: "text", text: "No notes." }] }),
};
require("node:readline").createInterface({ input: process.stdin }).on("line", (line) => {
  const { id, method, params } = JSON.parse(line);
  if (id === undefined) return;
  const answer = results[method] ? { result: results[method](params) } : { error: { code: -32601, message: method } };
  console.log(JSON.stringify({ jsonrpc: "2.0", id, ...answer }));
  if (method === "tools/list") require("node:fs").writeFileSync(__filename + (process.argv[2] ?? "") + ".listed", "");
});
`;

/** Most hosts connect in the background. This waits until one has been sent the server's tools. */
export function untilToolsListed(workspace: Workspace): Promise<void> {
  return waitUntil(() => existsSync(pathIn(workspace, "~/mcp-server.cjs.listed")));
}

/** A stdio MCP server with one tool, and each host's user-level settings for it. */
export function mcpTestServerFiles(workspace: Workspace): Files {
  const server = { command: process.execPath, args: [pathIn(workspace, "~/mcp-server.cjs")] };
  const usual = JSON.stringify({ mcpServers: { [MCP_SERVER]: server } });
  return {
    "~/mcp-server.cjs": PROGRAM,
    "~/.claude.json": usual,
    "~/.cline/data/settings/cline_mcp_settings.json": usual,
    "~/.codex/config.toml": `[mcp_servers.${MCP_SERVER}]\ncommand = ${JSON.stringify(server.command)}\nargs = ${JSON.stringify(server.args)}\nrequired = true\n`,
    "~/.config/opencode/opencode.json": JSON.stringify({
      mcp: { [MCP_SERVER]: { type: "local", command: [server.command, ...server.args] } },
    }),
    "~/.copilot/mcp-config.json": usual,
    "~/.gemini/settings.json": usual,
    "~/.pi/agent/mcp.json": usual,
    "~/.qwen/settings.json": usual,
  };
}
