import { describe, expect, test } from "vitest";
import { auditFirst, problems } from "../support/audit.ts";

const claude = (text, providers, name = "demo") => auditFirst({ [`.claude/commands/${name}.md`]: text }, providers);
const gemini = (prompt, providers = "gemini-cli") =>
  auditFirst({ ".gemini/commands/demo.toml": `prompt = '''\n${prompt}'''\n` }, providers);
const each = (result) => Object.fromEntries(Object.keys(result.providers).map((id) => [id, problems(result, id)]));

describe("loading", () => {
  test("a plain prompt needs no frontmatter, only the right format and a host with commands", () => {
    expect(
      each(claude("Sort the notes.\n", "claude-code,copilot,opencode,pi,qwen-code,cline,cursor,gemini-cli,codex")),
    ).toEqual({
      "claude-code": [],
      copilot: [],
      opencode: [],
      pi: [],
      "qwen-code": [],
      cline: [],
      cursor: [],
      "gemini-cli": ["format-foreign 1:1"],
      codex: ["kind-unsupported 1:1"],
    });
  });

  test("the usual argument hint is not YAML", () => {
    const { providers } = claude(
      "---\ndescription: Sorts\nargument-hint: [a] | [b]\n---\nSort them.\n",
      "claude-code,opencode,pi",
    );
    expect(providers).toMatchObject({
      "claude-code": { verdict: "compatible" },
      opencode: { verdict: "partial", loads: true, description: "" },
      pi: { verdict: "incompatible" },
    });
  });

  test("a prompt file is VS Code's to Copilot, and its tool list is lost elsewhere", () => {
    const text = "---\nagent: agent\ntools: [search]\n---\nExplain ${input:topic}.\n";
    const result = auditFirst({ ".github/prompts/demo.prompt.md": text }, "copilot,claude-code");
    expect(result.providers.copilot).toMatchObject({
      verdict: "compatible",
      evidence: "documented",
      location: ".github/prompts",
    });
    expect(result.findings.map(({ rule }) => rule)).toContain("editor-only");
    expect(problems(result, "claude-code")).toEqual(["field-ignored 3:1", "placeholder-literal 5:9"]);
    expect(claude("Hi.\n", "copilot").providers.copilot).toMatchObject({
      evidence: "observed",
      location: ".claude/commands",
    });
  });
});

describe("fields", () => {
  test("manual-only is missed only where the model may start commands", () => {
    const result = claude("---\ndisable-model-invocation: true\n---\nDeploy.\n", "opencode,pi,qwen-code,cursor");
    expect(result.findings).toEqual([]);
  });

  test("a model alias fails in OpenCode, and a loss is worded for a command", () => {
    const result = claude("---\nmodel: sonnet\n---\nSort.\n", "claude-code,opencode,pi");
    expect(each(result)).toEqual({ "claude-code": [], opencode: ["command-fails 2:8"], pi: [] });
    expect(result.findings.at(-1).message).toBe("`model` is ignored: the command runs on the session's model.");
  });
});

describe("the prompt", () => {
  test("the source dialect decides how $1 is counted", () => {
    const hosts = "claude-code,opencode,pi";
    expect(each(claude("Move $0 to $1.\n", hosts))).toEqual({
      "claude-code": [],
      opencode: ["argument-numbering 1:6"],
      pi: ["argument-numbering 1:6"],
    });
    expect(each(auditFirst({ ".pi/prompts/demo.md": "Move $1 to $2.\n" }, hosts))).toEqual({
      "claude-code": ["argument-numbering 1:6"],
      opencode: [],
      pi: [],
    });
    expect(claude("Open $1.\n", "pi").findings[0].message).toContain("argument number 2 in Claude Code");
  });

  test("its own syntax counts in a template, another tool's does not", () => {
    const result = claude(
      '```markdown\n# On $ARGUMENTS\n```\n\n```json\n{ "a": "${input:x}" }\n```\n',
      "claude-code,cline",
    );
    expect(each(result)).toEqual({ "claude-code": [], cline: ["placeholder-literal 2:6"] });
  });

  test("Gemini's syntax works there and in Qwen Code, braces and all", () => {
    const result = gemini("For {{args}}: !{git log | awk '{print $1}' } and @{docs/a.md}\n", "gemini-cli,qwen-code");
    expect(result.findings).toEqual([]);
  });

  test("untranslated and unclosed syntax is a problem in its own tool", () => {
    expect(problems(gemini("Take $ARGUMENTS.\n"), "gemini-cli")).toEqual(["placeholder-literal 2:6"]);
    expect(problems(gemini("Run !{ls\n"), "gemini-cli")).toEqual(["command-fails 2:5"]);
    expect(problems(gemini("Compare with HEAD@{1}.\n"), "gemini-cli")).toEqual([]);
  });

  test("Qwen Code refuses one shell command within another", () => {
    expect(each(gemini("!{git diff $(git merge-base a b)} !{echo '$(x)'}\n", "gemini-cli,qwen-code"))).toEqual({
      "gemini-cli": [],
      "qwen-code": ["command-fails 2:1"],
    });
  });

  test("Pi drops arguments that have no place, and replaces a script's defaults", () => {
    expect(problems(claude("---\nargument-hint: <file>\n---\nSort it.\n", "pi"), "pi")).toEqual([
      "arguments-dropped 2:1",
    ]);
    expect(each(claude("```sh\n#!/bin/sh\nN=${1:-10}\n```\n", "pi,opencode"))).toEqual({
      pi: ["accidental-expansion 3:3"],
      opencode: [],
    });
  });
});
