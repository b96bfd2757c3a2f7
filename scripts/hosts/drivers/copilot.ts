import { z } from "zod";
import { runToExit } from "../launch.ts";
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
};
