import { z } from "zod";
import { runToExit } from "../launch.ts";
import { type Driver, printedJson, shaped } from "./driver.ts";

const skillList = z.array(z.object({ path: z.string(), name: z.string(), description: z.string().nullish() }));

export const cline: Driver = {
  nativeFolder: (platform) => `@cline/cli-${platform}/bin`,
  // Left to itself it starts a daemon on a fixed port, or joins the one that the user has running.
  setup: () => ({
    env: { CLINE_SESSION_BACKEND_MODE: "local", CLINE_NO_AUTO_UPDATE: "1", CLINE_TELEMETRY_DISABLED: "1" },
  }),
  async listSkills(launch) {
    const skills = shaped(skillList, printedJson(await runToExit(launch, ["config", "skills", "--json"])));
    return skills.map(({ path, name, description }) => ({ path, name, description: description ?? "" }));
  },
  promptArguments: (prompt) => ["--act", "--auto-approve", "true", prompt],
  signInArguments: (modelUrl) => ["auth", "-p", "openai-compatible", "-k", "none", "-m", "m", "-b", `${modelUrl}/v1`],
  // In act mode the command reaches the model as typed, and the model is left to call the skills tool.
  invokeSkill: (launch, name, words) => runToExit(launch, ["--yolo", `${[`/${name}`, ...words].join(" ")} `]),
  closingCall: ({ tools }) =>
    tools.some(({ name }) => name === "submit_and_exit")
      ? { name: "submit_and_exit", input: { summary: "All of it is done.", verified: true } }
      : undefined,
  calls: {
    shell: (command) => ({ name: "run_commands", input: { commands: [command] } }),
    read: (file) => ({ name: "read_files", input: { files: [{ path: file }] } }),
    skill: (name, words) => ({ name: "skills", input: { skill: name, args: words } }),
  },
};
