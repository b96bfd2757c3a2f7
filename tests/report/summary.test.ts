import { execFileSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { auditJson, CLI, cli, git } from "../support/cli.ts";
import { filesUnder, folderWith, skill, textAt } from "../support/files.ts";

const times = (count, fileOf) => Object.fromEntries(Array.from({ length: count }, (_, index) => fileOf(index)));
const skills = (prefix, count, body, fields = "") =>
  times(count, (index) => [`skills/${prefix}-${index}/SKILL.md`, skill(body, fields, `${prefix}-${index}`)]);
const agent = (name) => `---\nname: ${name}\ndescription: Reviews\ntools: Read, Grep\nmodel: sonnet\n---\nReview it.\n`;
const AGENTS = times(12, (index) => [`.claude/agents/a${index}.md`, agent(`a${index}`)]);
const BROKEN = { "skills/zz/SKILL.md": "---\nname: zz\ndescription: Use when: asked\n---\nGo.\n" };
const MIXED = { ...skills("plain", 9, "Go."), ...skills("team", 4, "Dispatch parallel agents."), ...AGENTS, ...BROKEN };
const EVERY_KIND = {
  ...MIXED,
  ...times(40, (index) => [`skills/${"deep/".repeat(3)}${"long-".repeat(12)}${index}/SKILL.md`, "No frontmatter.\n"]),
  ".claude/commands/go.md": "Do $ARGUMENTS with !`date`.\n",
  ".cursor/rules/style.mdc": "---\nglobs: src/**\n---\nBe brief.\n",
  "sub/GEMINI.md": "@./more.md\n",
  ".claude/settings.json": '{"hooks":{"PreToolUse":[{"hooks":[{"type":"command","command":"true","timeout":5}]}]}}',
  ".mcp.json": '{"mcpServers":{"a":{"type":"http","url":"https://example.com/${KEY}"}}}',
};

describe("the text report of many files", () => {
  test("counts files, and leads with what is broken", async () => {
    const { stdout } = await cli(folderWith(MIXED), ["--providers", "claude-code,qwen-code,pi"]);
    expect(stdout.replace(/\s+/g, " ")).toContain(
      "26 files: 1 is broken, 12 need converting, 4 differ on some provider and 9 work.",
    );
    expect(stdout).toMatch(
      /Broken\n {2}skills\/zz\/SKILL.md:3\n.*\npi +9 +4 +13\n.*need-lacking in 4 files, such as skills\/team-0\/SKILL.md:5.*Needs converting.*Next steps/s,
    );
    expect(stdout).not.toContain(".claude/agents/a1.md");
  });

  test.for([[[]], [["--providers", "all"]]])("fits one screen with every kind of file and %j", async ([args]) => {
    const { stdout } = await cli(folderWith(EVERY_KIND), args);
    const lines = stdout.trimEnd().split("\n");
    expect(lines.length).toBeLessThanOrEqual(60);
    expect(lines.filter((line) => line.length > 80)).toEqual([]);
    expect(stdout).toMatch(/Broken \(\d+ of 41\).*Next steps/s);
  });

  test("gives commands that a shell runs, and that do what it says", async () => {
    const root = folderWith({ ...AGENTS, "my skills/zz/SKILL.md": BROKEN["skills/zz/SKILL.md"] });
    const { stdout } = await cli(root, []);
    const [convert, fix] = stdout.match(/skill-portability (?:\\\n|.)*/g);
    const run = (command) =>
      execFileSync("sh", ["-c", command.replace("skill-portability", `"${process.execPath}" "${CLI}"`)], {
        cwd: root,
        env: { PATH: process.env.PATH, HOME: folderWith() },
      });
    run(fix);
    expect((await cli(root, ["--fail-on", "broken"])).exit).toBe(0);
    run(convert);
    expect(textAt(root, ".codex/agents/a3.toml")).toContain("Review it.");
    expect((await cli(root, [])).stdout).not.toContain("Needs converting");
  });

  test("offers `fix` only where it would mend the file", async () => {
    const { stdout } = await cli(folderWith({ ...skills("a", 1, "Go."), "b/SKILL.md": "---\nname: b\n---\n" }), []);
    expect(stdout).toContain("1. b/SKILL.md:1");
    expect(stdout).not.toContain("skill-portability fix");
  });

  test("gives `fix` no folder that is wider than what was audited, and says each thing once", async () => {
    const names = ["a", "b", "c", "d"];
    const root = folderWith(
      times(5, (index) => [`${names[index] ?? "vendor"}/zz/SKILL.md`, BROKEN["skills/zz/SKILL.md"]]),
    );
    const { stdout } = await cli(root, names);
    expect(stdout).toContain(
      `1. skill-portability fix ${names.map((name) => `${name}/zz/SKILL.md`).join(" ")}`.slice(0, 60),
    );
    expect(stdout).not.toMatch(/vendor|2\. |Commonest/);
  });

  test("keeps the matrix for a handful", async () =>
    expect((await cli(folderWith(skills("a", 3, "Go.")), [])).stdout).toMatch(/^a-2 +✓/m));

  test("--details gives every finding, notes too", async () => {
    const root = folderWith({ ...MIXED, ...skills("note", 1, "Use the Tracker MCP server.") });
    const { stdout } = await cli(root, ["--details"]);
    const findings = (await auditJson(root)).flatMap((one) => one.findings);
    expect(findings.filter(({ file, line }) => !stdout.includes(`${file}:${line}:`))).toEqual([]);
    expect(stdout).toContain("note need-setup");
  });
});

describe("a file that needs converting", () => {
  test("is said once, with what that would lose, and no edit is advised", async () => {
    const { stdout } = await cli(folderWith(AGENTS), [
      ".claude/agents/a0.md",
      "--providers",
      "claude-code,codex,opencode",
    ]);
    expect(stdout).toContain("skill-portability convert .claude/agents/a0.md --kind subagent");
    expect(stdout).toMatch(/codex.*: loses or changes .*`model`/);
    expect(stdout).not.toMatch(/^error|Change this first/m);
  });

  test("keeps its findings in JSON, where each remedy is for a copy", async () => {
    const [{ findings, broken }] = await auditJson(folderWith(AGENTS), [".claude/agents/a0.md"]);
    const errors = findings.filter(({ severity }) => severity === "error");
    expect([broken, errors.length > 2]).toEqual([undefined, true]);
    expect(
      errors.filter(({ needsConverting, suggestion }) => !needsConverting || !suggestion.includes("`convert`")),
    ).toEqual([]);
  });

  test.for([
    ["rule", { ".github/instructions/py.instructions.md": "---\napplyTo: '**/*.py'\n---\nUse types.\n" }],
    ["mcp", { ".mcp.json": '{"mcpServers":{"a":{"command":"serve"}}}' }],
  ])("is no longer one once a %s is converted", async ([kind, files]) => {
    const root = folderWith({ ...files, "AGENTS.md": "Be brief.\n" });
    const audit = async () => (await cli(root, ["--providers", "claude-code,codex,copilot,opencode"])).stdout;
    const [command] = (await audit()).match(/(?<=skill-portability )convert (?:\\\n|.)*/);
    expect([command.includes(`--kind ${kind}`), (await cli(root, command.split(/[\s\\]+/))).exit]).toEqual([true, 0]);
    expect(await audit()).not.toContain("Needs converting");
  });

  test.for([
    [".claude/rules/ts.md", '---\npaths: ["**/*.ts"]\n---\nUse types.\n'],
    [".cursor/rules/ts.mdc", "---\nglobs: src/**\n---\nUse types.\n"],
    [".github/agents/a.agent.md", "---\ndescription: Reviews\ntools: [read]\n---\nReview it.\n"],
  ])("pasting each audit's command for %s never makes a copy of a copy", async ([path, text]) => {
    const root = folderWith({ [path]: text, "skills/a0/SKILL.md": skill("Go.", "", "a0") });
    const paste = async () => {
      const [command] = (await cli(root, [])).stdout.match(/(?<=skill-portability )convert (?:\\\n|.)*/) ?? [];
      if (command) await cli(root, command.replaceAll("\\\n", "").split(/\s+/));
      return filesUnder(root);
    };
    const once = await paste();
    expect(Object.keys(once).length).toBeGreaterThan(2);
    expect(await paste()).toEqual(once);
  });

  test("names the existing file that would grow, and says when the losses are a sample's", async () => {
    const rule = (index) => [
      `.github/instructions/r${index}.instructions.md`,
      `---\napplyTo: '**/*.py'\n---\nRule ${index}.\n`,
    ];
    const { stdout } = await cli(folderWith({ ...times(90, rule), "AGENTS.md": "Be brief.\n" }), [
      "--providers",
      "codex,copilot,pi",
    ]);
    expect(stdout.replace(/\s+/g, " ")).toMatch(/`applyTo`.*trial of 80 files\. It adds to the existing `AGENTS.md`/);
  });

  test("needs nothing for a provider that has its own", async () => {
    const own = 'name = "a0"\ndescription = "Reviews"\ndeveloper_instructions = "Go."\n';
    const root = folderWith({ ".claude/agents/a0.md": agent("a0"), ".codex/agents/a0.toml": own });
    expect((await cli(root, ["--providers", "claude-code,codex"])).stdout).not.toContain("Needs converting");
  });
});

test.for([
  ["a skill that does not load", BROKEN, 1],
  ["a subagent that fails on its own tool", { ".claude/agents/a.md": "---\nname: a\n---\nGo.\n" }, 1],
  ["a subagent in one tool's form", AGENTS, 0],
  ["a skill that differs", skills("team", 1, "Dispatch parallel agents."), 0],
])("--fail-on broken for %s", async ([, files, exit]) =>
  expect((await cli(folderWith(files), ["--fail-on", "broken"])).exit).toBe(exit),
);

test("--fail-on broken leaves out what a baseline has", async () => {
  const root = folderWith(BROKEN);
  await cli(root, ["--format", "json", "--output", "known.json"]);
  expect((await cli(root, ["--fail-on", "broken", "--baseline", "known.json"])).exit).toBe(0);
});

test.for(["text", "json", "markdown", "sarif", "github", "html"])(
  "--allow-empty gives a result in %s",
  async (format) => {
    const root = folderWith({ "notes.txt": "x" });
    const { stdout, exit } = await cli(root, ["--format", format, "--allow-empty", "--write"]);
    expect([exit, (await cli(root, ["--format", format])).exit]).toEqual([0, 2]);
    if (format === "json") expect(JSON.parse(stdout)).toEqual({ schemaVersion: 1, artifacts: [] });
    else if (format === "sarif") expect(JSON.parse(stdout).runs[0].results).toEqual([]);
    else expect(stdout).toContain("There is nothing to audit.");
  },
);

test("COMPAT.md and the step summary hold the same summary, and COMPAT.md is current from any folder", async () => {
  const root = folderWith({ ...MIXED, "step.md": "Earlier.\n" });
  git(root, "init", "-q");
  await cli(root, ["--format", "github", "--write"], { env: { GITHUB_STEP_SUMMARY: join(root, "step.md") } });
  const [earlier, summary] = textAt(root, "step.md").split("# Portability\n\n");
  expect(earlier).toBe("Earlier.\n");
  expect(summary).toMatch(/26 files.*## Broken.*## Commonest causes.*## Needs converting.*## Next steps/s);
  expect(textAt(root, "COMPAT.md")).toContain(summary);
  expect((await cli(join(root, "skills"), ["..", "--check", "--fail-on", "never"])).exit).toBe(0);
});

test("annotations lead with what is broken, hold their place, and say converting once", async () => {
  const lines = (await cli(folderWith(MIXED), ["--format", "github"])).stdout.split("\n");
  expect(lines[0]).toMatch(/^::error file=skills\/zz\/SKILL.md,line=3,.*::skills\/zz\/SKILL.md:3: yaml-invalid: /);
  expect(lines.filter((line) => line.includes(".claude/agents"))).toEqual([
    expect.stringMatching(/^::error title=Needs converting::12 subagents/),
  ]);
});

test("SARIF names files from the repository's root through no link, and tells like findings apart", async () => {
  const root = folderWith({ "skills/demo/SKILL.md": skill("See [a](a.md) and [b](b.md).") });
  git(root, "init", "-q");
  mkdirSync(join(root, ".claude"));
  symlinkSync("../skills", join(root, ".claude/skills"));
  const { stdout } = await cli(join(root, ".claude"), ["skills", "--format", "sarif"]);
  const results = JSON.parse(stdout).runs[0].results.filter(({ ruleId }) => ruleId === "link-dead");
  expect(results.map(({ locations }) => locations[0].physicalLocation.artifactLocation.uri)).toEqual([
    "skills/demo/SKILL.md",
    "skills/demo/SKILL.md",
  ]);
  expect(new Set(results.map((one) => one.partialFingerprints.primaryLocationLineHash)).size).toBe(2);
});
