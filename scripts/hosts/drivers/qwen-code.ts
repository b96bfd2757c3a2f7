import { z } from "zod";
import { converse } from "../launch.ts";
import { type Driver, shaped } from "./driver.ts";

const skill = z.object({ filePath: z.string(), name: z.string(), description: z.string() });
const commandsUpdate = z.object({
  params: z.object({ update: z.object({ _meta: z.object({ availableSkillDetails: z.array(skill) }) }) }),
});

export const qwenCode: Driver = {
  setup: (_, modelUrl) => ({
    env: { OPENAI_API_KEY: "none", OPENAI_BASE_URL: `${modelUrl}/v1`, OPENAI_MODEL: "m" },
    files: {
      "~/.qwen/settings.json": JSON.stringify({
        privacy: { usageStatisticsEnabled: false },
        general: { enableAutoUpdate: false },
      }),
    },
  }),
  listSkills: (launch) =>
    converse(launch, ["--auth-type", "openai", "--acp"], async (channel) => {
      const cwd = launch.workspace.project;
      channel.send({
        jsonrpc: "2.0",
        id: 1,
        method: "initialize",
        params: { protocolVersion: 1, clientCapabilities: {} },
      });
      channel.send({ jsonrpc: "2.0", id: 2, method: "session/new", params: { cwd, mcpServers: [] } });
      const reply = await channel.receive((message) => JSON.stringify(message).includes('"available_commands_update"'));
      const skills = shaped(commandsUpdate, reply).params.update._meta.availableSkillDetails;
      return skills.map(({ filePath, name, description }) => ({ path: filePath, name, description }));
    }),
  promptArguments: (prompt) => ["--auth-type", "openai", "--yolo", "-p", prompt],
};
