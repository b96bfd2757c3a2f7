// The Agent Client Protocol, by which editors drive several of the hosts.
import { z } from "zod";
import { type Channel, converse, type Exit, type Launch } from "../launch.ts";
import { type ListedCommand, shaped } from "./driver.ts";

const commandsMessage = z.object({
  params: z.object({
    sessionId: z.string(),
    update: z.looseObject({ sessionUpdate: z.literal("available_commands_update") }),
  }),
});
const commandList = z.object({
  availableCommands: z.array(z.object({ name: z.string(), input: z.object({ hint: z.string() }).nullish() })),
});

async function openSession(channel: Channel, cwd: string): Promise<z.infer<typeof commandsMessage>["params"]> {
  channel.send({ jsonrpc: "2.0", id: 1, method: "initialize", params: { protocolVersion: 1, clientCapabilities: {} } });
  await channel.receive(({ id, method }) => id === 1 && method === undefined);
  channel.send({ jsonrpc: "2.0", id: 2, method: "session/new", params: { cwd, mcpServers: [] } });
  let opened = false;
  let commands: unknown;
  // The two come in either order. An error ends the wait, and is then reported as a new shape.
  const last = await channel.receive((message) => {
    opened ||= message.id === 2 && "result" in message;
    if (commandsMessage.safeParse(message).success) commands = message;
    return "error" in message || (opened && commands !== undefined);
  });
  return shaped(commandsMessage, commands ?? last).params;
}

export function acpCommandsUpdate(launch: Launch, args: string[]): Promise<unknown> {
  return converse(launch, args, async (channel) => (await openSession(channel, launch.workspace.project)).update);
}

export async function acpCommands(launch: Launch, args: string[]): Promise<ListedCommand[]> {
  const { availableCommands } = shaped(commandList, await acpCommandsUpdate(launch, args));
  return availableCommands.map(({ name, input }) => ({ name, argumentHint: input?.hint }));
}

export function acpPrompt(launch: Launch, args: string[], text: string): Promise<Exit> {
  return converse(launch, args, async (channel) => {
    const { sessionId } = await openSession(channel, launch.workspace.project);
    const prompt = [{ type: "text", text }];
    channel.send({ jsonrpc: "2.0", id: 3, method: "session/prompt", params: { sessionId, prompt } });
    const reply = await channel.receive(({ id, method }) => id === 3 && method === undefined);
    return { code: "error" in reply ? 1 : 0, stdout: JSON.stringify(reply), stderr: "" };
  });
}
