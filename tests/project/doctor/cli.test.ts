import { join } from "node:path";
import { expect, test } from "vitest";
import { cli } from "../../support/cli.ts";
import { folderWith, link } from "../../support/files.ts";
import { skillNamed } from "./support.ts";

const PROJECT = {
  ".git/HEAD": "",
  "AGENTS.md": "Be brief.\n",
  ".agents/skills/demo/SKILL.md": skillNamed("demo"),
  ".claude/skills/demo/SKILL.md": skillNamed("demo", "", "An older text."),
  ".claude/skills/gone": link("../../nowhere"),
  ".claude/agents/reviewer.md": "---\nname: reviewer\ndescription: Reviews code\n---\nReview the change.\n",
  ".mcp.json": '{"mcpServers":{"db":{"command":"db","env":{"TOKEN":"hunter2"}}}}',
  "skills/product/SKILL.md": skillNamed("product"),
};

test("the text fits 80 columns, and a miss is exit 1", async () => {
  const { exit, stdout } = await cli(folderWith(PROJECT), [
    "doctor",
    "--providers",
    "claude-code,codex,copilot,opencode",
  ]);
  expect(exit).toBe(1);
  expect(stdout.split("\n").filter((line) => line.length > 80)).toEqual([]);
  await expect(stdout).toMatchFileSnapshot("snapshots/project.txt");
});

test("warnings alone are exit 0", async () => {
  expect((await cli(folderWith(PROJECT), ["doctor", "--providers", "claude-code,copilot"])).exit).toBe(0);
});

test("the JSON is the same wherever the project lies, and holds no secret", async () => {
  const args = ["--providers", "all", "--format", "json"];
  const { stdout } = await cli(folderWith(PROJECT), ["doctor", ...args]);
  expect((await cli(folderWith(), ["doctor", folderWith(PROJECT), ...args])).stdout).toBe(stdout);
  expect(JSON.parse(stdout)).toMatchObject({
    schemaVersion: 1,
    providers: { copilot: { status: "ok" }, codex: { status: "misses" } },
  });
  expect(stdout).not.toContain("hunter2");
});

test("the home folder is read only with --user, even where the project is inside it", async () => {
  const home = folderWith({
    ".claude/skills/mine/SKILL.md": skillNamed("mine"),
    "CLAUDE.md": "Mine.\n",
    "code/app/README.md": "",
  });
  const paths = async (...flags) => {
    const { stdout } = await cli(join(home, "code/app"), ["doctor", "--format", "json", ...flags], {
      env: { HOME: home },
    });
    return JSON.parse(stdout).items.flatMap(({ copies }) => copies.map(({ path }) => path));
  };
  expect(await paths()).toEqual([]);
  expect(await paths("--user")).toEqual(["~/.claude/skills/mine/SKILL.md", "~/CLAUDE.md"]);
});

test("an empty folder passes, and a missing one is a wrong call", async () => {
  expect(await cli(folderWith(), ["doctor"])).toMatchObject({
    exit: 0,
    stdout: "Nothing here is set up for any provider.\n",
  });
  const { exit, stderr } = await cli(folderWith(), ["doctor", "nowhere"]);
  expect([exit, stderr]).toEqual([2, expect.stringContaining("nowhere: no such folder")]);
});

test("a page among the subagents does not count as one that is missed", async () => {
  const root = folderWith({
    ".git/HEAD": "",
    ".claude/agents/reviewer.md": PROJECT[".claude/agents/reviewer.md"],
    ".claude/agents/README.md": "# Our subagents\n",
  });
  const { stdout } = await cli(root, ["doctor", "--providers", "claude-code"]);
  expect(stdout).toMatch(/^claude-code +1\/1 +ok$/m);
});
