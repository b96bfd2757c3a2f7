// How to ask each host for the commands that it read from files, and how to type one.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { acpCommandsUpdate } from "./drivers/acp.ts";
import { printedJson, shaped } from "./drivers/driver.ts";
import { driverFor } from "./drivers/index.ts";
import { converse, type Launch, runToExit } from "./launch.ts";
import type { Host } from "./locate.ts";
import { DONE, type ModelRequest } from "./model/protocol.ts";
import { withStandIn } from "./model/stand-in.ts";
import { DEFAULT_TIMEOUT_MS, prepareLaunch } from "./prepare.ts";
import { runSession } from "./session.ts";
import { pathIn, type Workspace } from "./workspace.ts";

const named = z.object({ name: z.string(), description: z.string().optional() });
type Named = z.infer<typeof named>;

interface CommandDriver {
  /** Null where the host refuses to start. */
  list(launch: Launch): Promise<Named[] | null>;
  /** Whether `/name words` as a prompt runs a command. Otherwise it is typed as a skill is. */
  takesPrompt?: true;
}

const overAcp =
  (...args: string[]): CommandDriver["list"] =>
  async (launch) =>
    shaped(z.object({ availableCommands: z.array(named) }), await acpCommandsUpdate(launch, args)).availableCommands;

const DRIVERS: Record<string, CommandDriver> = {
  "claude-code": { list: async (launch) => (await driverFor("claude-code").listCommands?.(launch)) ?? [] },
  cline: {
    list: async (launch) =>
      shaped(z.array(named), printedJson(await runToExit(launch, ["config", "workflows", "--json"]))),
  },
  copilot: { list: overAcp("--acp") },
  "gemini-cli": { list: listUnrefused, takesPrompt: true },
  opencode: {
    async list(launch) {
      const exit = await runToExit(launch, ["debug", "config", "--pure"]);
      if (exit.code !== 0 && /Configuration is invalid/.test(exit.stderr)) return null;
      const config = z.object({ command: z.record(z.string(), named.omit({ name: true })).default({}) });
      return Object.entries(shaped(config, printedJson(exit)).command).map(([name, rest]) => ({ name, ...rest }));
    },
  },
  pi: {
    list: (launch) =>
      converse(launch, [...driverFor("pi").promptArguments("").slice(0, -2), "--mode", "rpc"], async (channel) => {
        channel.send({ id: "1", type: "get_commands" });
        const reply = await channel.receive(({ command }) => command === "get_commands");
        return shaped(z.object({ data: z.object({ commands: z.array(named) }) }), reply).data.commands;
      }),
    takesPrompt: true,
  },
  "qwen-code": { list: overAcp("--auth-type", "openai", "--acp") },
};

/** Gemini CLI has no list outside its terminal interface, but names each file that it refuses. */
async function listUnrefused(launch: Launch): Promise<Named[]> {
  const { stderr } = await runToExit(launch, driverFor("gemini-cli").promptArguments("/no-such-command"));
  const refusals = stderr.split("\n").filter((line) => line.includes("[FileCommandLoader]"));
  return [".gemini/commands", "~/.gemini/commands"]
    .map((folder) => pathIn(launch.workspace, folder))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: "utf8" })
        .filter((file) => file.endsWith(".toml") && !refusals.some((line) => line.includes(join(folder, file))))
        .map((file) => ({ name: file.slice(0, -".toml".length).replaceAll("/", ":") })),
    );
}

/** Every command that the host offers, its own too. Null where it refuses to start. Runs none of them. */
export function listFileCommands(host: Host, workspace: Workspace): Promise<Named[] | null> {
  const driver = DRIVERS[host.provider.id];
  if (!driver) return Promise.resolve([]);
  return withStandIn(
    () => DONE,
    ({ url }) => driver.list(prepareLaunch(host, workspace, url, DEFAULT_TIMEOUT_MS)),
  );
}

/** What the model is sent when the user types a command. It runs inline shell, so it is not for other people's files. */
export async function typeCommand(
  host: Host,
  workspace: Workspace,
  name: string,
  words: string[],
): Promise<ModelRequest[]> {
  const asPrompt = DRIVERS[host.provider.id]?.takesPrompt;
  const input = asPrompt ? [`/${name}`, ...words].join(" ") : { skill: name, words };
  return (await runSession(host, workspace, { input })).requests;
}
