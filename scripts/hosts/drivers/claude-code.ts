import { existsSync } from "node:fs";
import { z } from "zod";
import { converse } from "../launch.ts";
import { pathIn } from "../workspace.ts";
import { type Driver, shaped } from "./driver.ts";

const STREAMING = ["-p", "--input-format", "stream-json", "--output-format", "stream-json", "--verbose"];
const FOLDERS: Record<string, string> = { project: ".claude/skills", user: "~/.claude/skills" };

const initialized = z.object({
  commands: z.array(
    z.object({
      name: z.string(),
      description: z.string(),
      descriptionEnding: z.string().default(""),
      source: z.string().default(""),
      aliases: z.array(z.string()).default([]),
    }),
  ),
});

export const claudeCode: Driver = {
  nativeFolder: (platform) => `@anthropic-ai/claude-code-${platform.replace("windows", "win32")}`,
  setup: (_, modelUrl) => ({
    env: { ANTHROPIC_BASE_URL: modelUrl, ANTHROPIC_API_KEY: "none", CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: "1" },
  }),
  listSkills: (launch) =>
    converse(launch, STREAMING, async (channel) => {
      channel.send({ type: "control_request", request_id: "1", request: { subtype: "initialize" } });
      const reply = await channel.receive(({ type }) => type === "control_response");
      const { commands } = shaped(z.object({ response: z.object({ response: initialized }) }), reply).response.response;
      return commands.flatMap(({ name, description, descriptionEnding, source, aliases }) => {
        if (!FOLDERS[source]) return [];
        const paths = [...aliases, name].map((folder) => pathIn(launch.workspace, `${FOLDERS[source]}/${folder}`));
        const path = paths.find((candidate) => existsSync(candidate));
        const end = description.endsWith(descriptionEnding) ? description.length - descriptionEnding.length : undefined;
        return path ? [{ path, name, description: description.slice(0, end) }] : [];
      });
    }),
};
