import { appendFileSync, existsSync, readdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli, copyOfSkill } from "../../support/cli.ts";
import { filesUnder, folderWith, skill, textAt, writeFiles } from "../../support/files.ts";

const INSTALLED = ".claude/skills/skill-portability";
const install = (root, options) => cli(root, ["install-skill", "--providers", "claude-code"], options);

test("installs in the fewest folders, and the copy works alone", async () => {
  const root = folderWith({ "demo/SKILL.md": skill() });
  expect((await cli(root, ["install-skill"])).exit).toBe(0);
  expect(readdirSync(root).sort()).toEqual([".agents", ".claude", "demo"]);
  const scripts = join(root, INSTALLED, "scripts");
  expect((await cli(root, ["demo"], { script: join(scripts, "cli.mjs") })).stdout).toContain("10 compatible");
  expect((await cli(root, ["--ids"], { script: join(scripts, "providers.mjs") })).stdout).toContain("codex\n");
  expect((await cli(root, ["install-skill"])).stdout).toContain("up to date");
});

test("--user installs in the home folder", async () => {
  const [root, home] = [folderWith(), folderWith()];
  await cli(root, ["install-skill", "--user", "--providers", "kiro"], { env: { HOME: home } });
  expect(existsSync(join(home, ".kiro/skills/skill-portability/SKILL.md"))).toBe(true);
  expect(readdirSync(root)).toEqual([]);
});

test("an upgrade replaces its own files and keeps the user's", async () => {
  const root = folderWith();
  const release = copyOfSkill();
  writeFiles(release.folder, { "references/old.md": "Old.\n" });
  await install(root, release);
  writeFiles(root, { [`${INSTALLED}/mine.md`]: "Mine.\n" });
  renameSync(join(release.folder, "references/old.md"), join(release.folder, "references/new.md"));
  appendFileSync(join(release.folder, "SKILL.md"), "Newer.\n");

  expect((await install(root, release)).exit).toBe(0);
  expect(textAt(root, INSTALLED, "SKILL.md")).toMatch(/Newer.\n$/);
  expect(
    ["mine.md", "references/new.md", "references/old.md"].map((file) => existsSync(join(root, INSTALLED, file))),
  ).toEqual([true, true, false]);
});

test("changes nothing where the user has a skill of that name, or has edited this one", async () => {
  const [own, edited] = [folderWith({ [`${INSTALLED}/SKILL.md`]: skill() }), folderWith()];
  await install(edited);
  appendFileSync(join(edited, INSTALLED, "SKILL.md"), "Mine.\n");
  for (const root of [own, edited]) {
    const before = filesUnder(root);
    expect(await install(root)).toMatchObject({ exit: 1, stderr: expect.stringContaining("SKILL.md") });
    expect(filesUnder(root)).toEqual(before);
  }
});
