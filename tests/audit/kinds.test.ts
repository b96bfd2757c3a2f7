import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { findArtifacts } from "../../scripts/artifacts/find.ts";
import { readArtifact, readPasted } from "../../scripts/artifacts/read.ts";
import { auditArtifact } from "../../scripts/audit/audit.ts";
import { LAYERS } from "../../scripts/audit/result.ts";
import { advice, layerState } from "../../scripts/audit/wording.ts";
import { auditFirst, problems } from "../support/audit.ts";
import { folderWith } from "../support/files.ts";
import { REGISTRY } from "../support/registry.ts";

const page = (fields, body = "Text.") => `---\ndescription: About it\n${fields}---\n${body}\n`;
const SERVERS = '{"servers": {"notes": {"command": "notes"}}}';
const HOOKS = '{"hooks": {"Stop": [{"hooks": [{"type": "command", "command": "true"}]}]}}';

function searched(files) {
  const root = folderWith(files);
  return findArtifacts([root], { registry: REGISTRY, warn() {} }).map(
    ({ path, kind }) => `${kind} ${relative(root, path)}`,
  );
}

function audited(path, text, providers) {
  const [found] = findArtifacts([join(folderWith({ [path]: text }), path)], { registry: REGISTRY, warn() {} });
  return auditArtifact(readArtifact(REGISTRY, found), { providers: REGISTRY.select(providers) });
}

test("a repository's own pages are not taken for rules, commands, subagents or skills", () => {
  const files = {
    "docs/rules/no-any.md": page(""),
    "docs/commands/build.md": page(""),
    "docs/agents/overview.md": page("name: Overview\n"),
    "packages/lint/rules/no-var.md": page(""),
    "site/commands/run.md": page("layout: page\n"),
    ".github/workflows/triage.md": page("on: issues\n"),
    "blog/skill.md": "---\ntitle: On skill\n---\nText.\n",
  };
  expect(searched(files)).toEqual([]);
});

test("a pack without a manifest is found by what its files say, or by its other parts", () => {
  const files = {
    "a/commands/fix.md": page("", "Fix $ARGUMENTS."),
    "b/agents/review.md": page("name: review\n"),
    "b/commands/ship.md": page(""),
    "c/rules/types.md": page("alwaysApply: true\n"),
    ".vscode/mcp.json": SERVERS,
  };
  expect(searched(files)).toEqual([
    "mcp .vscode/mcp.json",
    "command a/commands/fix.md",
    "subagent b/agents/review.md",
    "command b/commands/ship.md",
    "rule c/rules/types.md",
  ]);
});

test.for([
  ["hooks.json", '{"hooks": {"Stop": [', "hooks", ["syntax-invalid"]],
  ["hooks.json", "", "hooks", ["settings-wrapper"]],
  ["hooks.json", "{}", "hooks", []],
  ["mcp.json", '{"mcpServers": {,}}', "mcp", ["syntax-invalid"]],
  ["fix.md", "Fix $ARGUMENTS.", "command", []],
  ["fix.toml", 'prompt = "Fix it"', "command", ["format-foreign"]],
])("a loose %s that holds %j needs no --kind", ([name, text, kind, rules]) => {
  const result = auditFirst({ [name]: text }, "claude-code");
  expect([result.kind, problems(result, "claude-code").map((one) => one.split(" ")[0])]).toEqual([kind, rules]);
});

test("a real doubt names the flag, and a syntax error that causes it", () => {
  expect(() => auditFirst({ "a.md": page("name: a\n") })).toThrow("skill or subagent; say which it is with --kind");
  expect(() => auditFirst({ "a.toml": 'prompt = "x' })).toThrow("is not valid TOML");
});

test("pasted TOML needs no spaces round its equals sign", () => {
  expect(readPasted(REGISTRY, Buffer.from('prompt="Fix it"\n')).map(({ kind }) => kind)).toEqual(["command"]);
});

test("a layer that was not looked at is not called ok", () => {
  const layers = (result, id) => LAYERS.map((layer) => layerState(result, id, layer));
  expect(layers(audited(".claude/agents/a.md", page("name: a\n"), "codex"), "codex")).toEqual(["error", "-", "-"]);
  expect(layers(audited(".claude/settings.json", HOOKS, "codex"), "codex")).toEqual(["ok", "-", "ok"]);
});

test("no change is promised to make a file load where its kind does not exist", () => {
  expect(advice(audited(".claude/settings.json", HOOKS, "claude-code,pi"))).toBeUndefined();
});

test("the remedy for one edition's file does not break it there", () => {
  const [finding] = auditFirst({ ".vscode/mcp.json": SERVERS }, "copilot").findings;
  expect(finding.suggestion).toContain("Keep this file");
});

test("a lack that is only reported is worded as that", () => {
  const [finding] = auditFirst({ ".windsurf/workflows/a.md": page("") }, "windsurf").findings;
  expect(finding.message).toMatch(/^The provider is reported to have no commands, so this may not load.*3\.9\.19/);
});

test("a command is not told to use a skill's folder", () => {
  const [finding] = auditFirst({ ".claude/commands/a.md": "Run $CLAUDE_PLUGIN_ROOT/x." }, "pi").findings;
  expect([finding.rule, finding.suggestion]).toEqual([
    "variable-literal",
    "Keep this file as it is for Claude Code, and write a copy with `convert`. For the copy: Keep the file in the project, and use a path relative to that.",
  ]);
});

test("a generated COMPAT.md is not one of a skill's pages, and the author's own is", () => {
  const on = (first) => {
    const files = {
      "demo/SKILL.md": page("name: demo\n", "See COMPAT.md."),
      "demo/COMPAT.md": `${first}\nUse WebFetch.`,
    };
    return problems(auditFirst(files, "pi"), "pi");
  };
  expect([on("<!-- skill-portability compat 1: generated -->"), on("# Mine")]).toEqual([[], ["foreign-tool 2:5"]]);
});
