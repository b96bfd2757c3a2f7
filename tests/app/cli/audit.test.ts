import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { auditJson, cli, copyOfSkill, ROOT, SKILL } from "../../support/cli.ts";
import { folderWith, link, skill, textAt } from "../../support/files.ts";

const BROKEN = "---\nname: broken\ndescription: a: b\n---\nGo.\n";
const pathsOf = async (...args) => (await auditJson(...args)).map(({ path }) => path);

describe("input", () => {
  const tree = {
    ".claude/skills/a/SKILL.md": skill("Go.", "", "a"),
    "my skills/é/SKILL.md": skill("Go.", "", "e"),
    "my skills/é/assets/inner/SKILL.md": skill("Go.", "", "inner"),
    "node_modules/x/SKILL.md": skill(),
    ".git/x/SKILL.md": skill(),
    "docs/skill.md": "# About skills\n",
    ".gitignore": "*\n",
  };

  test("nothing: searches the working folder, dot-folders too", async () => {
    expect(await pathsOf(folderWith(tree))).toEqual([
      ".claude/skills/a/SKILL.md",
      "my skills/é/SKILL.md",
      "my skills/é/assets/inner/SKILL.md",
    ]);
  });

  test("a skill's folder, its file, or a glob", async () => {
    const root = folderWith(tree);
    expect(await pathsOf(root, ["my skills/é/"])).toEqual(["my skills/é/SKILL.md"]);
    for (const args of [
      ["./.claude/skills/a/SKILL.md"],
      [".claude/*/*"],
      ["**/a/SKILL.md"],
      [".claude", ".claude/skills/a"],
    ]) {
      expect(await pathsOf(root, args)).toEqual([".claude/skills/a/SKILL.md"]);
    }
  });

  test("pasted text, whose links cannot be checked", async () => {
    const [result] = await auditJson(folderWith(), ["-"], { input: skill("See [terms](terms.md).") });
    expect(result).toMatchObject({ path: "<stdin>", name: "demo", findings: [] });
  });

  test("a rule and an instruction file", async () => {
    const root = folderWith({ "go.mdc": "---\nglobs: *.go\n---\nUse gofmt.\n", "AGENTS.md": "Be brief.\n" });
    expect((await auditJson(root, ["go.mdc", "AGENTS.md"])).map(({ kind }) => kind)).toEqual(["instructions", "rule"]);
  });

  test("a linked folder counts once, and a loop ends", async () => {
    const root = folderWith({ "z/demo/SKILL.md": skill(), "a/demo": link("../z/demo"), "a/loop": link("..") });
    expect(await pathsOf(root)).toEqual(["z/demo/SKILL.md"]);
  });

  test("a folder link that git wrote as text, or that dangles, is found and explained", async () => {
    const root = folderWith({ ".claude/skills/a": "../../.agents/skills/a", ".claude/skills/b": link("../gone") });
    const results = await auditJson(root);
    expect(results.map(({ findings }) => findings.map(({ rule }) => rule))).toEqual([
      ["link-as-text"],
      ["file-unreadable"],
    ]);
    expect(results[0].providers["claude-code"].loads).toBe(false);
  });

  test("one file that cannot be read does not stop the rest, or leak what it links to", async () => {
    const root = folderWith({
      "a/x": "",
      "b/SKILL.md": link("../token"),
      token: "s3cret",
      "c/SKILL.md": Buffer.from([0, 255, 1, 0, 200]),
      "demo/SKILL.md": skill(),
    });
    execFileSync("mkfifo", [join(root, "a/SKILL.md")]);
    const { exit, stdout } = await cli(root, ["--format", "json"]);
    expect(JSON.parse(stdout).artifacts.map(({ providers }) => providers.pi.verdict)).toEqual([
      "unknown",
      "unknown",
      "incompatible",
      "compatible",
    ]);
    expect(stdout).not.toContain("s3cret");
    expect(exit).toBe(1);
  });
});

describe("exit code", () => {
  test.for([
    [["demo"], 0],
    [["partial"], 0],
    [["partial", "--fail-on", "partial"], 1],
    [["broken"], 1],
    [["broken", "--providers", "claude-code"], 0],
    [["broken", "--fail-on", "never"], 0],
  ])("%j is %i", async ([args, exit]) => {
    const root = folderWith({
      "demo/SKILL.md": skill(),
      "partial/SKILL.md": skill("$ARGUMENTS", "", "partial"),
      "broken/SKILL.md": BROKEN,
    });
    expect((await cli(root, args)).exit).toBe(exit);
  });

  test.for([
    [["gone"], "gone: no such file or folder"],
    [["empty"], "empty: "],
    [["gone/*"], "gone/*: matches"],
    [["-"], "<stdin>: it is empty"],
    [["demo", "--providers", "nope"], 'unknown provider "nope"'],
    [["demo", "--format", "xml"], "--format"],
    [["demo", "--output", "demo/SKILL.md"], "one of the audited files"],
  ])("%j is a wrong call", async ([args, message]) => {
    const { exit, stdout, stderr } = await cli(folderWith({ "demo/SKILL.md": skill(), "empty/notes.txt": "" }), args);
    expect({ exit, stdout }).toEqual({ exit: 2, stdout: "" });
    expect(stderr).toContain(message);
  });
});

describe("output", () => {
  test("for one skill", async () => {
    await expect((await cli(ROOT, ["examples/release-notes"])).stdout).toMatchFileSnapshot("snapshots/one-skill.txt");
  });

  test("for many: one matrix, worst first, within 80 columns even for every provider", async () => {
    const root = folderWith({
      "a/SKILL.md": skill("Go.", "", "a"),
      "broken/SKILL.md": BROKEN,
      "long/SKILL.md": skill("$ARGUMENTS", "", "long-".repeat(12).concat("x")),
    });
    const lines = (await cli(root, ["--providers", "all"])).stdout.split("\n");
    expect(lines.filter((line) => line.length > 80)).toEqual([]);
    const rows = lines.filter((line) => /[✓~✗] [✓~✗]/.test(line)).map((line) => line.split(" ")[0].slice(-6));
    expect(rows).toEqual(["broken", "long-x", "a"]);
  });

  test("is coloured only where asked, and a skill's own escapes never reach the terminal", async () => {
    const root = folderWith({ "demo/SKILL.md": skill("[x](\u001b[2Jgone.md)", "", '"\\e[31mred"') });
    expect((await cli(root, ["demo"], { env: { FORCE_COLOR: "1" } })).stdout).toContain("\u001b[1m");
    expect((await cli(root, ["demo"], { env: { FORCE_COLOR: "1", NO_COLOR: "1" } })).stdout).not.toContain("\u001b");
  });

  test("JSON is the same on every run, and can go to a file", async () => {
    const root = folderWith({ "broken/SKILL.md": BROKEN });
    const { stdout } = await cli(root, ["--format", "json"]);
    expect((await cli(root, ["--format", "json", "--output", "out/r.json"])).stdout).toBe("");
    expect(textAt(root, "out/r.json")).toBe(stdout);
    expect(JSON.parse(stdout).schemaVersion).toBe(1);
  });
});

test.for([
  ["missing", (path) => rmSync(path)],
  ["sparse", (path) => writeFileSync(path, "# Pi\n")],
])("a %s snapshot gives unknown, and names the refresh command", async ([state, damage]) => {
  const { folder, script } = copyOfSkill();
  damage(join(folder, "references/providers/pi.md"));
  const { stdout, stderr } = await cli(folderWith({ "demo/SKILL.md": skill() }), ["--format", "json"], { script });
  expect(JSON.parse(stdout).artifacts[0].providers).toMatchObject({
    pi: { verdict: "unknown", loads: null },
    codex: { verdict: "compatible" },
  });
  expect(stderr).toMatch(new RegExp(`${state}.*refresh-provider-docs`));
});

test("the project's own skill is compatible on every default provider", async () => {
  const [{ providers }] = await auditJson(ROOT, [SKILL]);
  expect(new Set(Object.values(providers).map(({ verdict }) => verdict))).toEqual(new Set(["compatible"]));
});
