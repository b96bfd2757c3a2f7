import { z } from "zod";
import { runToExit } from "../launch.ts";
import { acpCommands, acpPrompt } from "./acp.ts";
import { type Driver, printedJson, shaped } from "./driver.ts";

const skillList = z.array(z.object({ path: z.string(), name: z.string(), description: z.string() }));

export const copilot: Driver = {
  setup: (_, modelUrl) => ({
    env: {
      COPILOT_AUTO_UPDATE: "false",
      COPILOT_OFFLINE: "true",
      COPILOT_PROVIDER_BASE_URL: `${modelUrl}/v1`,
      COPILOT_MODEL: "m",
    },
  }),
  listSkills: async (launch) => shaped(skillList, printedJson(await runToExit(launch, ["skill", "list", "--json"]))),
  promptArguments: (prompt) => ["--allow-all-tools", "-p", prompt],
  // With -p, a skill's command reaches the model as typed.
  invokeSkill: (launch, name, words) =>
    acpPrompt(launch, ["--allow-all-tools", "--acp"], [`/${name}`, ...words].join(" ")),
  listCommands: (launch) => acpCommands(launch, ["--acp"]),
  calls: {
    shell: (command) => ({ name: "bash", input: { command, description: "Run a command" } }),
    read: (file) => ({ name: "view", input: { path: file } }),
    skill: (name) => ({ name: "skill", input: { skill: name } }),
  },
};
