import { expect, test } from "vitest";
import { command, config, project, SOURCE } from "../sync/support.ts";
import { doctor, skillNamed, troubles } from "./support.ts";

test("a skill that nobody can start is not said to wait for the user", () => {
  const text = skillNamed("demo", "disable-model-invocation: true\nuser-invocable: false\n");
  const found = doctor({ ".claude/skills/demo/SKILL.md": text }, "claude-code");
  expect(found.items[0].providers["claude-code"].sightings[0].activation).toEqual({ mode: "off" });
  expect(troubles(found)).toEqual(["warning nobody-starts claude-code"]);
});

test("a skill that replaces a built-in command is a problem", () => {
  const found = doctor({ ".claude/skills/context/SKILL.md": skillNamed("context") }, "claude-code,cline");
  expect(troubles(found)).toEqual(["warning name-taken claude-code"]);
});

test("a command that sync renamed for one provider is still one item", async () => {
  const { run, report, text } = project({
    ...config(["claude-code", "gemini-cli"]),
    [`${SOURCE}/commands/about.md`]: command(),
  });
  await run("sync");
  expect(text(".gemini/commands/about-custom.toml")).toContain("Ship");
  const { items, problems } = await report("doctor", "--providers", "claude-code,gemini-cli");
  expect(items.filter(({ kind }) => kind === "command")).toHaveLength(1);
  expect(problems).toEqual([]);
});
