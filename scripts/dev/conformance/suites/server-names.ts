import { existsSync } from "node:fs";
import { z } from "zod";
import { driverFor } from "../../../hosts/drivers/index.ts";
import { UnexpectedAnswer } from "../../../hosts/errors.ts";
import { lastWords } from "../../../hosts/launch.ts";
import type { Host } from "../../../hosts/locate.ts";
import { DONE, type ModelRequest, type Script, wordsOf } from "../../../hosts/model/protocol.ts";
import { runSession } from "../../../hosts/session.ts";
import { waitUntil } from "../../../hosts/wait.ts";
import { pathIn, withWorkspace, writeFiles } from "../../../hosts/workspace.ts";
import { readCases } from "../case-files.ts";
import { mcpTestServerFiles } from "../mcp-test-server.ts";
import { readObservations } from "../observations.ts";
import { CONTROLS, filesFor } from "../settings/cases.ts";
import { ASK_FOR_NAMES } from "./tools.ts";

/** The name under which the model gets the server's tool; `started` if none can be told to be it; null if it never ran. */
export type ServerNameObservations = Record<string, string | null>;

const PROGRAM = "~/mcp-server.cjs";
const TURNS = 3;
/** With nothing recorded to wait for, servers get this long. */
const FIRST_WAIT_MS = 12_000;

export function observeServerNames(host: Host): Promise<ServerNameObservations> {
  const { provider } = host;
  const driver = driverFor(provider.id);
  const cases = readCases("server-names", z.string()).map(([id, name], index) => ({
    id,
    name,
    tool: `findq${String.fromCharCode(97 + index)}`,
  }));
  const recorded: ServerNameObservations | undefined = readObservations(provider.id)?.suites["server-names"];
  return withWorkspace(async (workspace) => {
    const program = pathIn(workspace, PROGRAM);
    const local = Object.fromEntries(cases.map(({ name }) => [name, {}]));
    const settings = filesFor([{ ...CONTROLS.mcp, local, at: ["user"] }], provider);
    writeFiles(workspace, { [PROGRAM]: mcpTestServerFiles(workspace)[PROGRAM] ?? "" });
    for (const [path, text] of Object.entries(settings))
      writeFiles(workspace, { [path]: text.replaceAll("@SERVER@", pathIn(workspace, "~/server.sh")) });
    const tools = cases.map(({ name, tool }) => `  '${name}') tool=${tool} ;;`).join("\n");
    writeFiles(workspace, {
      "~/server.sh": `case $1 in\n${tools}\nesac\nexec '${process.execPath}' '${program}' $tool\n`,
    });

    const wasListed = ({ tool }: { tool: string }): boolean => existsSync(`${program}${tool}.listed`);
    const awaited = cases.filter(({ id }) => !recorded || recorded[id]);
    const nameIn = (request: ModelRequest, tool: string): string | undefined =>
      request.tools.find(({ description }) => description.includes(`note.${tool}`))?.name ??
      new RegExp(`[^\\s"'\`]*${tool}\\w*`).exec(wordsOf(request).replaceAll(`note.${tool}`, ""))?.[0];
    let turn = 0;
    const script: Script = (request) => {
      if (request.tools.length === 0 || ++turn > TURNS) return DONE;
      const ask = request.tools.flatMap(({ name }) => ASK_FOR_NAMES[name] ?? []);
      return turn % 2 === 0 && ask.length > 0 ? ask : [driver.calls.shell(`sleep 0.${turn}`)];
    };
    const beforeReplies = (): Promise<void> =>
      waitUntil(() => awaited.every(wasListed), recorded ? undefined : FIRST_WAIT_MS);
    const { requests, stderr } = await runSession(host, workspace, { input: "Say hello", script, beforeReplies });
    if (requests.length === 0) throw new UnexpectedAnswer(`it asked its model nothing${lastWords(stderr)}`);
    return Object.fromEntries(
      cases.map((one) => [
        one.id,
        requests.map((request) => nameIn(request, one.tool)).findLast(Boolean) ?? (wasListed(one) ? "started" : null),
      ]),
    );
  });
}
