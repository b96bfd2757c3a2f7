import { describe, expect, test } from "vitest";
import { auditFirst, problems } from "../support/audit.ts";

const agent = (fields = "", body = "Review the change.") =>
  `---\nname: demo\ndescription: Reviews code\n${fields && `${fields}\n`}---\n${body}\n`;
const audit = (text, path = ".claude/agents/demo.md") => auditFirst({ [path]: text }, "all");
const message = (result, rule, provider) =>
  result.findings.find((one) => one.rule === rule && one.providers.includes(provider)).message;

test("a plain subagent is compatible wherever Markdown subagents exist", () => {
  const { providers } = audit(agent());
  const having = (verdict) => Object.keys(providers).filter((id) => providers[id].verdict === verdict);
  expect(having("incompatible")).toEqual(["codex", "pi", "aider", "continue", "openclaw"]);
  expect(having("partial")).toEqual(["amp"]);
  expect(having("unknown")).toEqual(["agent-skills", "bob", "warp"]);
});

test("a usual Claude Code subagent stops one host, is refused by another, and loses tools on a third", () => {
  const result = audit(agent("tools: Read, Grep\nmodel: sonnet\ncolor: green"));
  expect(problems(result, "claude-code")).toEqual([]);
  expect(problems(result, "opencode")).toEqual(["field-type 4:8", "field-value 6:8", "model-unknown 5:1"]);
  expect(message(result, "field-value", "opencode")).toContain("The host does not start");
  expect(problems(result, "gemini-cli")).toEqual([
    "field-type 4:8",
    "field-value 4:8",
    "field-forbidden 6:1",
    "model-unknown 5:1",
  ]);
  expect(problems(result, "qwen-code")).toEqual(["tool-unknown 4:1", "model-unknown 5:1"]);
  expect(problems(result, "cursor")).toEqual(["restriction-unenforced 4:1"]);
});

describe.each([
  ["disallowedTools: Write, Edit", "copilot", ["restriction-unenforced 4:1"]],
  ["disallowedTools: Write, Edit", "qwen-code", ["restriction-unenforced 4:1"]],
  ["disallowedTools: WebFetch", "qwen-code", []],
  ["disallowedTools: NotebookEdit", "copilot", []],
  ["disallowedTools: mcp__db", "copilot", ["restriction-unenforced 4:1"]],
  ["tools: []", "qwen-code", ["restriction-unenforced 4:1"]],
  ["tools: Read, Write, Bash", "copilot", []],
  ["tools: Read, Bash(git diff:*)", "claude-code", ["restriction-unenforced 4:1"]],
  ["tools: Read, Bash(git diff:*)", "copilot", ["tool-unknown 4:1"]],
  ["tools: Read, Agent(worker)", "claude-code", []],
  ["tools: Read, mcp__db__query", "copilot", ["tool-unknown 4:1"]],
  ["tools: Read, NewerTool", "claude-code", []],
  ["tools: codebase, runCommands", "claude-code", ["tool-unknown 4:1"]],
  ["tools: codebase, runCommands", "copilot", []],
  ["permissionMode: plan", "copilot", ["field-ignored 4:1", "restriction-unenforced 4:1"]],
  ["permissionMode: plan", "qwen-code", []],
  ["permissionMode: default", "copilot", []],
  ["skills: [style]\nmaxTurns: 5", "opencode", ["field-ignored 4:1", "field-ignored 5:1"]],
  ["skills: [style]", "copilot", []],
  ["model: inherit", "opencode", ["model-unknown 4:1"]],
  ["model: inherit", "gemini-cli", []],
  ["model: glm-5", "claude-code", []],
  ["color: '#0077B6'", "opencode", []],
  ["color: #0077B6", "opencode", ["field-type 4:8"]],
])("%s", (fields, provider, expected) => {
  test(`for ${provider}`, () => expect(problems(audit(agent(fields)), provider)).toEqual(expected));
});

test("OpenCode's permissions hold nowhere else, and its switches know no capitals", () => {
  const path = ".opencode/agents/demo.md";
  const result = audit(agent("permission:\n  edit: deny\n  bash: {'*': ask}"), path);
  expect(problems(result, "opencode")).toEqual([]);
  expect(problems(result, "kilo-code")).toEqual([]);
  expect(message(result, "restriction-unenforced", "claude-code")).toContain("change files and use `bash` with no");
  expect(problems(audit(agent("tools: {Bash: false}"), path), "opencode")).toEqual(["restriction-unenforced 4:1"]);
});

test("YAML that OpenCode cannot repair loads there with none of its limits", () => {
  const text = "---\ndescription: [beta] Reviews\npermission:\n  edit: deny\n---\nReview the change.\n";
  const result = audit(text, ".opencode/agents/demo.md");
  expect(result.providers.opencode.loads).toBe(true);
  expect(problems(result, "opencode").map((one) => one.split(" ")[0])).toEqual([
    "yaml-invalid",
    "restriction-unenforced",
  ]);
});

test("Codex ignores a subagent's sandbox, and refuses keys that are no settings", () => {
  const toml = (more) => `name = "demo"\ndescription = "Reviews"\ndeveloper_instructions = "Review."\n${more}\n`;
  const path = ".codex/agents/demo.toml";
  expect(problems(audit(toml('model_verbosity = "low"'), path), "codex")).toEqual([]);
  expect(problems(audit(toml('sandbox_mode = "read-only"'), path), "codex")).toEqual(["restriction-unenforced 4:1"]);
  expect(problems(audit(toml('color = "red"'), path), "codex")).toEqual(["field-forbidden 4:1"]);
  expect(problems(audit('name = "demo"\ndescription = "Reviews"\n', path), "codex")).toEqual(["field-missing 1:1"]);
  expect(problems(audit(toml(""), path), "claude-code")).toEqual(["format-foreign 1:1"]);
});

test("a template input is found in code blocks too, and only where it is one", () => {
  const result = audit(agent("", "```sh\ncd ${STAGE} ${A:-b} $HOME\n```\nUse ${1}."));
  expect(problems(result, "gemini-cli")).toEqual(["template-input 6:4"]);
  expect(problems(result, "qwen-code")).toEqual(["template-input 6:4"]);
  expect(problems(result, "opencode")).toEqual([]);
  expect(problems(audit(agent("", "Today is ${today}."), ".gemini/agents/demo.md"), "gemini-cli")).toEqual([]);
});

test("in a plugin, Claude Code needs no name and runs no hooks", () => {
  const files = {
    "kit/agents/demo.md": "---\ndescription: Reviews code\nhooks: {Stop: []}\n---\nReview the change.\n",
    "kit/.claude-plugin/plugin.json": '{"name": "kit"}',
  };
  expect(problems(auditFirst(files, "claude-code"), "claude-code")).toEqual(["field-ignored 3:1"]);
  expect(problems(audit(files["kit/agents/demo.md"]), "claude-code")).toEqual(["field-missing 1:1"]);
});

test("a file whose name starts with an underscore is passed over by Gemini CLI alone", () => {
  const result = audit(agent(), ".claude/agents/_demo.md");
  expect(problems(result, "gemini-cli")).toEqual(["file-name 1:1"]);
  expect(problems(result, "qwen-code")).toEqual([]);
});
