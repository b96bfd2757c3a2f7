import { driverFor } from "../../../hosts/drivers/index.ts";
import { UnexpectedAnswer } from "../../../hosts/errors.ts";
import { skillsFolderOf } from "../../../hosts/listing.ts";
import type { Host } from "../../../hosts/locate.ts";
import { DONE, type ModelRequest, type Script, type ToolCall, wordsOf } from "../../../hosts/model/protocol.ts";
import { runSession } from "../../../hosts/session.ts";
import { withWorkspace, writeFiles } from "../../../hosts/workspace.ts";
import { skillText } from "../case-files.ts";
import { MCP_SERVER, MCP_TOOL, mcpTestServerFiles, untilToolsListed } from "../mcp-test-server.ts";

export interface ToolsObservations {
  /** In a non-interactive session with one skill and one MCP server, less that server's tool. */
  offered: string[];
  /** With `{server}` and `{tool}` for the test server's names; null if its tool was not offered. */
  "mcp-naming": string | null;
}

/** Where MCP tools are hidden behind a tool that runs JavaScript, the model has to ask for their names. */
export const ASK_FOR_NAMES: Record<string, ToolCall> = {
  exec: { name: "exec", input: "text(ALL_TOOLS.map((tool) => tool.name).join(' '))" },
  codemode: { name: "codemode", input: { code: "text(ALL_TOOLS.map((tool) => tool.name).join(' '))" } },
};

const MOST_TURNS = 20;

export function observeTools(host: Host): Promise<ToolsObservations> {
  const driver = driverFor(host.provider.id);
  const namesIn = (request: ModelRequest): string[] => [
    ...request.tools.map(({ name }) => name),
    ...(driver.indirectTools?.(request) ?? []),
  ];
  return withWorkspace(async (workspace) => {
    writeFiles(workspace, mcpTestServerFiles(workspace));
    writeFiles(workspace, { [`${skillsFolderOf(host.provider)}/demo/SKILL.md`]: skillText("demo", "Sorts notes") });
    const nameIn = (request: ModelRequest): string | undefined =>
      new RegExp(`[\\w.-]*${MCP_SERVER}[\\w./-]*${MCP_TOOL}`).exec(
        [...namesIn(request), wordsOf(request)].join("\n"),
      )?.[0];
    // A host that has the server's tools may still take a turn or two to offer them.
    let turn = 0;
    const script: Script = (request) => {
      if (request.tools.length === 0 || (turn > 0 && nameIn(request)) || ++turn > MOST_TURNS) return DONE;
      const ask = request.tools.flatMap(({ name }) => ASK_FOR_NAMES[name] ?? []);
      return turn % 2 === 0 && ask.length > 0 ? ask : [driver.calls.shell(`echo ${turn}`)];
    };
    const beforeReplies = (): Promise<void> => untilToolsListed(workspace);
    const { requests, stderr } = await runSession(host, workspace, { input: "Say hello", script, beforeReplies });
    const [, ...later] = requests.filter(({ tools }) => tools.length > 0);
    const last = later.find(nameIn) ?? later.at(-1);
    if (!last) throw new UnexpectedAnswer(`it did not carry out a tool call: ${stderr}`);
    const name = requests.map(nameIn).find(Boolean);
    return {
      offered: [...new Set(namesIn(last))].filter((tool) => !tool.includes(MCP_TOOL)).sort(),
      "mcp-naming": name?.replace(MCP_SERVER, "{server}").replace(MCP_TOOL, "{tool}") ?? null,
    };
  });
}
