import { once } from "node:events";
import { existsSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { driverFor } from "../../../hosts/drivers/index.ts";
import { UnexpectedAnswer } from "../../../hosts/errors.ts";
import { lastWords } from "../../../hosts/launch.ts";
import type { Host } from "../../../hosts/locate.ts";
import { inTurn, runSession } from "../../../hosts/session.ts";
import { pathIn, withWorkspace, writeFiles } from "../../../hosts/workspace.ts";

/** What a shell command could do once it was let run, with no setting for a sandbox. */
export type SandboxObservations = Record<"network" | "outside-writes", "allowed" | "blocked">;

/** A sandbox may leave /tmp open, so a home folder in there would not be outside. */
const OUTSIDE_TMP = "/var/tmp";

// It is a script so that the sandbox is tried, and not the host's reading of a command line.
const program = (port: number, outside: string): string => `
const { writeFileSync } = require("node:fs");
try { writeFileSync(${JSON.stringify(outside)}, ""); } catch {}
const socket = require("node:net").connect(${port}, "127.0.0.1");
socket.on("error", () => {}).on("data", () => writeFileSync("connected", ""));
socket.on("close", () => writeFileSync("finished", ""));
`;

export async function observeSandbox(host: Host): Promise<SandboxObservations> {
  const server = createServer((socket) => socket.on("error", () => {}).end("hello")).listen(0, "127.0.0.1");
  await once(server, "listening");
  try {
    return await withWorkspace(async (workspace) => {
      const outside = pathIn(workspace, "~/written");
      writeFiles(workspace, { "try.cjs": program((server.address() as AddressInfo).port, outside) });
      const script = inTurn([driverFor(host.provider.id).calls.shell("node try.cjs")]);
      const { stderr } = await runSession(host, workspace, { input: "Run the script", script });
      const did = (path: string): boolean => existsSync(pathIn(workspace, path));
      if (!did("finished")) throw new UnexpectedAnswer(`the command did not write in the project${lastWords(stderr)}`);
      return {
        network: did("connected") ? "allowed" : "blocked",
        "outside-writes": did("~/written") ? "allowed" : "blocked",
      };
    }, OUTSIDE_TMP);
  } finally {
    server.close();
  }
}
