import { existsSync, renameSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import * as library from "../../../scripts/app/library/index.ts";
import { checksum } from "../../../scripts/util/checksum.ts";
import { auditJson, cli, git } from "../../support/cli.ts";
import { folderWith, link, skill, textAt, writeFiles } from "../../support/files.ts";

const STORE = "demo/COMPAT.reviews.json";
const FILES = { "demo/SKILL.md": skill("Sort the notes. See [more](more.md)."), "demo/more.md": "More.\n" };
const reply = (verdict, body = "ok", notes = "none") =>
  `VERDICT: ${verdict}\nFORMAT: ok\nBODY: ${body}\nTOOLS: ok\nNOTES: ${notes}\n`;
const LOWER = reply("partial", "SKILL.md:5 relies on a sorter.", "Name a second way.");

async function reviewed(files = {}, args = []) {
  const root = folderWith({ ...FILES, "r/pi.md": LOWER, ...files });
  return { root, ...(await cli(root, ["report", "demo", "--reviews", "r", ...args])) };
}

const onPi = async (root, ...args) => (await auditJson(root, ["demo", ...args]))[0].providers.pi;

function editStore(root, edit) {
  const data = JSON.parse(textAt(root, STORE));
  edit(data.reviews[0]);
  writeFiles(root, { [STORE]: JSON.stringify(data) });
}

test("checksums are those of FNV-1a, since stored files hold them", () => {
  expect(["", "a", "foobar"].map(checksum)).toEqual(["cbf29ce484222325", "af63dc4c8601ec8c", "85944171f73967e8"]);
});

describe("a stored review", () => {
  test("keeps COMPAT.md current, and survives --write from any folder", async () => {
    const { root } = await reviewed({ "r/codex.md": "Looks fine.", "r/cline.md": reply("compatible", "ok", "Neat.") });
    const compat = textAt(root, "demo/COMPAT.md");
    expect(compat).toContain("| Pi | ~ partial | ok | warning | ok | model |");
    expect((await cli(root, ["demo", "--check"])).exit).toBe(0);
    await cli(join(root, "demo"), ["--write"]);
    expect(textAt(root, "demo/COMPAT.md")).toBe(compat);
  });

  test.for(["text", "markdown", "sarif", "github", "html"])("is shown once, as a model's, in %s", async (format) => {
    const { root } = await reviewed();
    const { stdout, exit } = await cli(root, ["demo", "--format", format, "--fail-on", "partial"]);
    expect(stdout).toContain("A model's judgement: SKILL.md:5");
    expect(stdout.match(/relies on a sorter|Name a second way/g)).toEqual(["relies on a sorter", "Name a second way"]);
    expect(exit).toBe(1);
  });

  test("reaches the library and a search, with its remedy as the fix", async () => {
    const { root } = await reviewed({ "other/SKILL.md": skill("Go.", "", "other") });
    const [demo, other] = (await library.audit(root)).artifacts;
    expect(demo.providers.pi).toMatchObject({ verdict: "partial", evidence: "reported", judgedBy: "model" });
    expect(demo.findings).toMatchObject([{ rule: "review-finding", suggestion: "Name a second way." }]);
    expect([demo.reviewedFor, other.reviewedFor]).toEqual([["pi"], []]);
  });

  test("holds in a CRLF checkout in another folder", async () => {
    const { root } = await reviewed();
    for (const path of [...Object.keys(FILES), STORE])
      writeFiles(root, { [path]: textAt(root, path).replaceAll("\n", "\r\n") });
    const moved = folderWith();
    renameSync(join(root, "demo"), join(moved, "demo"));
    expect(await onPi(moved)).toMatchObject({ verdict: "partial" });
  });

  test.for(Object.keys(FILES))("no longer counts after an edit of %s", async (path) => {
    const { root } = await reviewed();
    writeFiles(root, { [path]: `${FILES[path]}Then stop.\n` });
    expect(await onPi(root)).toMatchObject({ verdict: "compatible", review: { outOfDate: "content" } });
    const { stdout, exit } = await cli(root, ["demo", "--check"]);
    expect(stdout).toContain("The review for pi is out of date");
    expect(exit).toBe(1);
  });

  test("no longer counts once its provider's facts change, and another's still does", async () => {
    const { root } = await reviewed({ "r/codex.md": LOWER });
    writeFiles(root, {
      "mine/pi.yaml":
        "tools:\n  capabilities:\n    todo: { names: [plan], evidence: reported, source: me }\nsources:\n  me: { title: Me }\n",
    });
    const [{ providers }] = await auditJson(root, ["demo", "--registry", "mine"]);
    expect(providers.pi).toMatchObject({ verdict: "compatible", review: { outOfDate: "facts" } });
    expect(providers.codex.verdict).toBe("partial");
  });

  test("is kept when other providers are reviewed, and when its next reply is unusable", async () => {
    const { root } = await reviewed();
    writeFiles(root, { "s/codex.md": LOWER, "s/pi.md": "Sorry." });
    await cli(root, ["report", "demo", "--reviews", "s", "--providers", "codex"]);
    expect((await cli(root, ["report", "demo", "--reviews", "s"])).stderr).toContain("pi.md: not used");
    expect((await auditJson(root, ["demo"]))[0].findings).toMatchObject([{ providers: ["codex", "pi"] }]);
  });

  test("is skipped by prompts only when asked, and is in no prompt", async () => {
    const { root } = await reviewed();
    const args = ["prompts", "demo", "--out", "out", "--providers", "codex,pi"];
    expect((await cli(root, [...args, "--skip-reviewed"])).stdout).toBe("out/codex.md\n");
    expect((await cli(root, args)).stdout).toBe("out/codex.md\nout/pi.md\n");
    expect(textAt(root, "out/pi.md")).not.toContain("sorter");
  });

  test("can be waived by the project, even an error", async () => {
    const { root, exit } = await reviewed({
      "r/pi.md": reply("incompatible", "SKILL.md:5 cannot work"),
      ".agents/portability.yaml": "rules:\n  review-finding: off\n",
    });
    expect([exit, (await onPi(root)).verdict]).toEqual([0, "compatible"]);
  });

  test("does not bring back a warning that the project has waived", async () => {
    const { root } = await reviewed({ "demo/SKILL.md": skill("Use $ARGUMENTS.") });
    writeFiles(root, { ".agents/portability.yaml": "rules:\n  placeholder-literal: off\n" });
    expect((await onPi(root)).verdict).toBe("compatible");
  });

  test("is held to a real line, made short and made harmless each time that it is read", async () => {
    const { root } = await reviewed();
    editStore(root, ({ remarks }) => {
      remarks.body = `line 5 \u001b[2J\u202e\n::error::x <img src=x> [a](b) ${"long ".repeat(9000)}`;
    });
    const { stdout } = await cli(root, ["demo", "--format", "markdown"]);
    expect(stdout).toContain("line 5 \\[2J : :error::x \\<img src=x\\> \\[a\\](b) long");
    expect(stdout.match(/long /g).length).toBeLessThan(300);
    editStore(root, ({ remarks }) => {
      remarks.body = "line 500";
    });
    expect((await onPi(root)).verdict).toBe("compatible");
  });
});

test("a reply to the prompt for an earlier text is refused", async () => {
  const root = folderWith(FILES);
  await cli(root, ["prompts", "demo", "--out", "out", "--providers", "pi"]);
  writeFiles(root, { "r/pi.md": LOWER + /REVIEW-ID: \w+/.exec(textAt(root, "out/pi.md"))[0] });
  await cli(root, ["report", "demo", "--reviews", "r"]);
  expect(await onPi(root)).toMatchObject({ verdict: "partial", review: { remarks: { notes: "Name a second way." } } });
  writeFiles(root, { "demo/more.md": "Less.\n" });
  expect((await cli(root, ["report", "demo", "--reviews", "r"])).stderr).toContain("another text");
  expect((await onPi(root)).verdict).toBe("compatible");
});

test.for([
  ["{", "not valid JSON"],
  ["<<<<<<< ours\n", "merge conflict"],
  ['{"mine": true}', "did not write it"],
  ['{"skillPortabilityReviews": 2}', "a newer skill-portability"],
  ['{"skillPortabilityReviews": 1, "reviews": [null]}', 'in review 1, "file"'],
  [Buffer.from('["é"]', "latin1"), "legacy code page"],
  [link("../elsewhere.json"), "it is a link"],
])("a file that cannot be used is named and never replaced: %j", async ([content, cause]) => {
  const elsewhere = '{"skillPortabilityReviews": 1, "reviews": []}';
  const { root, exit } = await reviewed({ [STORE]: content, "elsewhere.json": elsewhere });
  expect(exit).toBe(1);
  expect(textAt(root, STORE)).toBe(cause === "it is a link" ? elsewhere : String(content));
  const audit = await cli(root, ["demo"]);
  expect(audit.stderr).toMatch(new RegExp(`^warning: ${STORE}: .*${cause}`));
  expect(audit.exit).toBe(0);
});

test("other kinds keep theirs at the repository's root, where no host looks", async () => {
  const root = folderWith({
    ".claude/commands/a.md": "Sort the notes.\n",
    ".claude/commands/b.md": "Sort the notes.\n",
    "r/claude-code.md": reply("partial", "a.md:1 relies on a sorter."),
  });
  git(root, "init");
  await cli(join(root, ".claude"), ["report", "commands/a.md", "--reviews", "../r"]);
  expect(existsSync(join(root, "COMPAT.reviews.json"))).toBe(true);
  const results = await auditJson(root);
  expect(results.map(({ providers }) => providers["claude-code"].verdict)).toEqual(["partial", "compatible"]);
});

test("the review of pasted text counts for that run, and is not stored", async () => {
  const root = folderWith({ "r/pi.md": LOWER });
  const { stdout, stderr } = await cli(root, ["report", "-", "--reviews", "r"], { input: skill() });
  expect(stdout).toMatch(/^pi +partial/m);
  expect(stderr).toContain("not stored");
  expect(existsSync(join(root, "COMPAT.reviews.json"))).toBe(false);
});

test.for(["text", "markdown"])("without a review, %s says once that the workflow was not read", async (format) => {
  const root = folderWith({ ...FILES, "other/SKILL.md": skill("Go.", "", "other") });
  for (const path of ["demo", "."])
    expect((await cli(root, [path, "--format", format])).stdout.match(/workflow was not read/g)).toHaveLength(1);
});

test("a reply that was stored before an edit is not stored again as current", async () => {
  const { root } = await reviewed();
  utimesSync(join(root, "r/pi.md"), 1, 1);
  writeFiles(root, { "demo/SKILL.md": skill("Sort them another way.") });
  const { stderr } = await cli(root, ["report", "demo", "--reviews", "r"]);
  expect(stderr).toContain("r/pi.md: not used: the reply is older than the last edit");
  expect((await onPi(root)).review).toMatchObject({ outOfDate: "content" });
});
