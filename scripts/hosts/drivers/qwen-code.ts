import { z } from "zod";
import { wordsOf } from "../model/protocol.ts";
import { acpCommands, acpCommandsUpdate } from "./acp.ts";
import { type Driver, shaped } from "./driver.ts";

const ACP = ["--auth-type", "openai", "--acp"];

const skill = z.object({ filePath: z.string(), name: z.string(), description: z.string() });
const commandsUpdate = z.object({ _meta: z.object({ availableSkillDetails: z.array(skill) }) });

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
  async listSkills(launch) {
    const skills = shaped(commandsUpdate, await acpCommandsUpdate(launch, ACP))._meta.availableSkillDetails;
    return skills.map(({ filePath, name, description }) => ({ path: filePath, name, description }));
  },
  promptArguments: (prompt) => ["--auth-type", "openai", "--yolo", "-p", prompt],
  listCommands: (launch) => acpCommands(launch, ACP),
  indirectTools: (request) =>
    /reachable through `tool_search`.*?<\/system-reminder>/s.exec(wordsOf(request))?.[0].match(/(?<=^- ")[\w-]+/gm) ??
    [],
  calls: {
    shell: (command) => ({ name: "run_shell_command", input: { command } }),
    read: (file) => ({ name: "read_file", input: { file_path: file } }),
    skill: (name, words) => ({ name: "skill", input: { skill: name, args: words } }),
  },
};
