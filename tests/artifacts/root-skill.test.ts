import { basename, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { findArtifacts } from "../../scripts/artifacts/find.ts";
import { readArtifact } from "../../scripts/artifacts/read.ts";
import { auditJson, cli, git } from "../support/cli.ts";
import { filesUnder, folderWith, link, skill, writeFiles } from "../support/files.ts";
import { REGISTRY } from "../support/registry.ts";

const ASKS = "Confirm with the AskUserQuestion tool.\n";
const FILES = {
  "SKILL.md": skill(
    "Read references/a.md, docs/guide.md and ship/SKILL.md. Add a line to CLAUDE.md and CHANGELOG.md. Run `bin/sort -a`.",
  ),
  "references/a.md": "Go on to [b](b.md), and see [the design](../ARCHITECTURE.md).\n",
  "references/b.md": ASKS,
  "references/AGENTS.md": "How agents are written.\n",
  "docs/guide.md": "See [the plan](plan.md).\n",
  "docs/plan.md": ASKS,
  "ARCHITECTURE.md": ASKS,
  "CHANGELOG.md": ASKS,
  "CLAUDE.md": "Be brief.\n",
  "agents/helper.md": "---\nname: helper\ndescription: Helps\n---\nHelp.\n",
  "ship/SKILL.md": skill(ASKS, "", "ship"),
  "bin/sort": "#!/bin/sh\n",
  "lib/sort.js": "",
  "site/current": link("gone"),
  "tests/sort.test.js": "",
  ".claude/commands/release.md": "Release.\n",
};
const PARTS = ["CLAUDE.md", "SKILL.md", ".claude/commands/release.md", "agents/helper.md", "ship/SKILL.md"];

function repository(path = "demo") {
  const root = join(folderWith(), path);
  writeFiles(root, FILES);
  git(root, "init", "-q");
  return root;
}

const pathsOf = (artifacts) => artifacts.map(({ path }) => path);

test("the other files of the repository are audited on their own, from inside and from outside", async () => {
  const root = repository();
  expect(pathsOf(await auditJson(root))).toEqual(PARTS);
  expect(pathsOf(await auditJson(dirname(root), [basename(root)]))).toEqual(PARTS.map((path) => `demo/${path}`));
  expect(pathsOf(await auditJson(root, ["SKILL.md"]))).toEqual(["SKILL.md"]);
});

test("a download without .git is known by .github", async () => {
  expect(pathsOf(await auditJson(folderWith({ ...FILES, ".github/CODEOWNERS": "" })))).toEqual(PARTS);
});

test("a clone in a skills folder stands for its skill", async () => {
  const root = repository("skills/demo");
  expect(pathsOf(await auditJson(dirname(root), ["demo"]))).toEqual(["demo/SKILL.md"]);
});

test("the skill has only its own pages and files", () => {
  const root = repository();
  const [found] = findArtifacts([join(root, "SKILL.md")], { registry: REGISTRY, warn() {} });
  const { linkedPages, shipped } = readArtifact(REGISTRY, found);
  expect(linkedPages.map(({ source }) => basename(source.path))).toEqual(["a.md", "guide.md", "b.md"]);
  expect([...new Set(shipped.map(({ path }) => path.split("/")[0]))].sort()).toEqual([
    "ARCHITECTURE.md",
    "SKILL.md",
    "bin",
    "docs",
    "references",
  ]);
});

test("nothing in the rest of the repository is a finding of the skill", async () => {
  const [{ findings }] = await auditJson(repository(), ["SKILL.md"]);
  expect([...new Set(findings.map(({ file }) => file))].filter((file) => !/^(?:SKILL|references)/.test(file))).toEqual(
    [],
  );
  expect(findings.filter(({ rule }) => rule === "nested-skill" || rule === "file-checkout")).toEqual([]);
});

test("a copy of the skill keeps the code that it may need, and not the other parts", async () => {
  const [root, out] = [repository(), folderWith()];
  writeFiles(root, { "lint/SKILL.md": skill(undefined, "", "lint") });
  await cli(root, ["convert", ".", "--to", "claude-code", "--out", out]);
  const written = Object.keys(filesUnder(out));
  const copied = written.flatMap((path) => path.split(".claude/skills/demo/")[1] ?? []);
  expect(written).toContain(".claude/skills/lint/SKILL.md");
  expect(copied).toEqual(expect.arrayContaining(["lib/sort.js", "references/b.md", "ship/SKILL.md"]));
  expect(copied.filter((path) => /^(?:lint|tests|agents|\.claude|CLAUDE)/.test(path))).toEqual([]);
});

test.each([".", "dist"])("the repository can be converted into %s, and a second run changes nothing", async (out) => {
  const root = repository();
  const run = async () =>
    JSON.parse((await cli(root, ["convert", ".", "--to", "gemini-cli", "--out", out, "--format", "json"])).stdout);
  expect((await run()).conversions.filter(({ state }) => state !== "converted")).toEqual([]);
  const once = filesUnder(root);
  expect([(await run()).ok, filesUnder(root)]).toEqual([true, once]);
});
