import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli, git } from "../../support/cli.ts";
import { folderWith, link, skill, textAt, writeFiles } from "../../support/files.ts";

const TWO = { "skills/a/SKILL.md": skill("Go.", "", "a"), "skills/b/SKILL.md": skill("$ARGUMENTS", "", "b") };

test("goes beside one skill, with the matrix, each provider's verdict, the date and the host versions", async () => {
  const root = folderWith({ "demo/SKILL.md": skill("Use $ARGUMENTS.") });
  await cli(root, ["demo", "--write"]);
  const text = textAt(root, "demo/COMPAT.md");
  expect(text).toContain("| Codex | ~ partial | ok | warning | ok |");
  expect(text).toMatch(
    /## Codex: partial\n\nIt loads from `.agents\/skills`\. Evidence: observed\..*\n\n- \*\*warning\*\* `SKILL.md:5`/,
  );
  expect(text).toMatch(/^Audited on \d{4}-\d\d-\d\d/m);
  expect(text).toMatch(/\| Codex \| `@openai\/codex@[\d.]+` \| facts of/);
});

test("keeps its date until something else changes, from whichever folder it is run", async () => {
  const root = folderWith({ "demo/SKILL.md": skill("Use $ARGUMENTS.") });
  await cli(root, ["demo", "--write"]);
  const old = textAt(root, "demo/COMPAT.md").replace(/Audited on \S+/, "Audited on 2020-01-01");
  writeFileSync(join(root, "demo/COMPAT.md"), old);
  await cli(join(root, "demo"), ["--write"]);
  expect(textAt(root, "demo/COMPAT.md")).toBe(old);
  writeFiles(root, { "demo/SKILL.md": skill() });
  await cli(root, ["demo", "--write"]);
  expect(textAt(root, "demo/COMPAT.md")).not.toContain("2020-01-01");
});

test("for many skills is one file at the repository's root, else in the working folder", async () => {
  const [repository, plain] = [folderWith(TWO), folderWith(TWO)];
  git(repository, "init");
  for (const root of [repository, plain]) await cli(join(root, "skills"), ["--write"]);
  expect(textAt(repository, "COMPAT.md")).toContain("`skills/b/SKILL.md:5`");
  expect(textAt(plain, "skills/COMPAT.md")).toContain("`b/SKILL.md:5`");
  expect(existsSync(join(repository, "skills/a/COMPAT.md"))).toBe(false);
});

test.for([
  ["the user's own", { "demo/COMPAT.md": "# Mine\n" }],
  ["a link", { "demo/COMPAT.md": link("../notes.md"), "notes.md": "<!-- skill-portability compat 1 -->\n" }],
  ["of a newer format", { "demo/COMPAT.md": "<!-- skill-portability compat 2 -->\n" }],
])("never replaces one that is %s", async ([, files]) => {
  const root = folderWith({ "demo/SKILL.md": skill(), ...files });
  const before = textAt(root, "demo/COMPAT.md");
  const { exit, stdout, stderr } = await cli(root, ["demo", "--write"]);
  expect(textAt(root, "demo/COMPAT.md")).toBe(before);
  expect(stderr).toContain("demo/COMPAT.md: left as it is");
  expect(stdout).toContain("compatible");
  expect(exit).toBe(1);
});

test("shows a skill's text as text", async () => {
  const root = folderWith({ ...TWO, "skills/c/SKILL.md": skill("Go.", "", '"a|b `<img src=x>"') });
  const { stdout } = await cli(root, ["--format", "markdown"]);
  expect(stdout).toContain("| `` a\\|b `<img src=x> `` |");
});
