import { z } from "zod";
import { runToExit } from "../launch.ts";
import { type Driver, printedJson, shaped } from "./driver.ts";

const skillList = z.array(z.object({ path: z.string(), name: z.string(), description: z.string().nullish() }));

export const cline: Driver = {
  nativeFolder: (platform) => `@cline/cli-${platform}/bin`,
  setup: () => ({}),
  async listSkills(launch) {
    const skills = shaped(skillList, printedJson(await runToExit(launch, ["config", "skills", "--json"])));
    return skills.map(({ path, name, description }) => ({ path, name, description: description ?? "" }));
  },
};
