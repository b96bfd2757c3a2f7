import { describe, expect, test } from "vitest";
import { auditFirst } from "../support/audit.ts";
import { skill } from "../support/files.ts";

/** `severity: providers` for each finding of a rule in the first file. */
const found = (rule, files, providers = "claude-code,codex,copilot") =>
  auditFirst(files, providers)
    .findings.filter((one) => one.rule === rule)
    .map(({ severity, providers }) => `${severity}: ${providers}`)
    .sort();
const named = (name, more = "") => skill("Sort the notes.", more, name);
const MANIFEST = { ".claude-plugin/plugin.json": '{"name":"notes"}' };

describe("a name that a host has taken", () => {
  const taken = (files, providers) => found("name-taken", files, providers);

  test("is a warning where the built-in is replaced, and a note where only typing is lost", () => {
    const files = { "context/SKILL.md": named("context") };
    expect(taken(files)).toEqual(["note: copilot", "warning: claude-code"]);
    expect(auditFirst(files, "claude-code").providers["claude-code"].loads).toBe(true);
  });

  test("is a warning where a manual-only skill cannot be typed", () => {
    expect(taken({ "fleet/SKILL.md": named("fleet", "disable-model-invocation: true\n") })).toEqual([
      "warning: copilot",
    ]);
  });

  test("counts the folder only for the host that registers it", () => {
    expect(taken({ "compact/SKILL.md": named("sorter") })).toEqual(["warning: claude-code"]);
  });

  test("is free in the host's own plugin, and in a subfolder of commands", () => {
    expect(taken({ "skills/debug/SKILL.md": named("debug"), ...MANIFEST })).toEqual([]);
    expect(taken({ ".claude/skills/debug/SKILL.md": named("debug"), ...MANIFEST })).toEqual(["warning: claude-code"]);
    expect(taken({ ".claude/commands/db/init.md": "Go.\n" }, "claude-code")).toEqual([]);
    expect(taken({ ".claude/commands/init.md": "Go.\n" }, "claude-code")).toEqual(["warning: claude-code"]);
  });

  test("is taken to be meant for a subagent on its own tool", () => {
    expect(taken({ ".claude/agents/Explore.md": named("Explore") }, "claude-code,qwen-code")).toEqual([
      "note: claude-code",
      "warning: qwen-code",
    ]);
  });
});

describe("a server's name", () => {
  const servers = (name) => ({ ".mcp.json": JSON.stringify({ mcpServers: { [name]: { command: "notes" } } }) });

  test("is an error where the host keeps it for itself", () => {
    expect(found("mcp-entry", servers("workspace"), "claude-code,copilot")).toEqual(["error: claude-code"]);
  });

  test.each([
    [40, []],
    [55, ["note: copilot"]],
    [64, ["warning: copilot"]],
  ])("of %i characters leaves room for its tools, or does not", (length, expected) => {
    expect(found("mcp-name-long", servers("n".repeat(length)), "claude-code,copilot")).toEqual(expected);
  });
});

describe("a name of the form plugin:skill", () => {
  const inPlugin = (body, more = {}) =>
    found(
      "plugin-name",
      { "skills/demo/SKILL.md": skill(body), "skills/sorter/SKILL.md": named("by-date"), ...MANIFEST, ...more },
      "claude-code,codex",
    );

  test.each([
    ["Use the `notes:sorter` skill.", ["note: codex"]],
    ["Use the `notes:by-date` skill.", ["note: codex"]],
    ["Use the `oldnotes:sorter` skill.", ["warning: claude-code,codex"]],
    ["Run /notes:gone next.", ["warning: claude-code,codex"]],
    ["Use the `other:filer` skill.", ["note: claude-code,codex"]],
    ["Run `npm run notes:sorter`, import `node:fs` and search for is:open.", []],
    ["Good: `Use the other:sorter skill`", []],
    ["Add the label `notes:urgent`.", []],
  ])("%s", (body, expected) => expect(inPlugin(body)).toEqual(expected));

  test("may be a command in a subfolder, a part named by code, or a plugin of the same repository", () => {
    expect(inPlugin("Run /git:sorter next.", { "commands/git/sorter.md": "Go.\n" })).toEqual([]);
    expect(inPlugin("Run /notes:gone next.", { "workflows/a.js": "" })).toEqual([]);
    expect(inPlugin("Run /more:sorter next.", { "plugins/more/README.md": "" })).toEqual([]);
  });
});

describe("another host's built-in", () => {
  const forked = (agent) => ({ ".claude/skills/demo/SKILL.md": skill("Go.", `context: fork\nagent: ${agent}\n`) });

  test("is not found as a skill's agent, unless one of that name is beside it", () => {
    expect(found("foreign-built-in", forked("generalist"))).toEqual(["warning: claude-code"]);
    expect(found("foreign-built-in", { ...forked("worker"), ".claude/agents/worker.md": named("worker") })).toEqual([]);
    expect(found("foreign-built-in", forked("Explore"))).toEqual([]);
  });

  test("is not found among a subagent's skills", () => {
    const files = { ".claude/agents/demo.md": named("demo", "skills: [simplify, my-own]\n") };
    expect(found("foreign-built-in", files)).toEqual(["warning: copilot"]);
  });
});
