import { z } from "zod";
import { converse, runToExit } from "../launch.ts";
import { type Driver, shaped } from "./driver.ts";

const OFFLINE = ["--approve", "--offline", "--provider", "stand-in", "--model", "m"];

const commandList = z.object({ data: z.object({ commands: z.array(z.looseObject({ source: z.string() })) }) });
const skill = z.object({ name: z.string(), description: z.string(), sourceInfo: z.object({ path: z.string() }) });

export const pi: Driver = {
  setup: (_, modelUrl) => ({
    files: {
      "~/.pi/agent/models.json": JSON.stringify({
        providers: {
          "stand-in": { baseUrl: `${modelUrl}/v1`, api: "openai-completions", apiKey: "none", models: [{ id: "m" }] },
        },
      }),
    },
  }),
  listSkills: (launch) =>
    converse(launch, [...OFFLINE, "--mode", "rpc"], async (channel) => {
      channel.send({ id: "1", type: "get_commands" });
      const reply = await channel.receive(({ command }) => command === "get_commands");
      return shaped(commandList, reply)
        .data.commands.filter(({ source }) => source === "skill")
        .map((command) => shaped(skill, command))
        .map(({ name, description, sourceInfo }) => ({
          path: sourceInfo.path,
          name: name.replace(/^skill:/, ""),
          description,
        }));
    }),
  promptArguments: (prompt) => [...OFFLINE, "-p", prompt],
  invokeSkill: (launch, name, words) => runToExit(launch, [...OFFLINE, "-p", [`/skill:${name}`, ...words].join(" ")]),
  calls: {
    shell: (command) => ({ name: "bash", input: { command } }),
    read: (file) => ({ name: "read", input: { path: file } }),
  },
};
