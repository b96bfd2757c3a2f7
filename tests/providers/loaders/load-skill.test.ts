import { describe, expect, test } from "vitest";
import { causes, DOCUMENTED, load, madeUpFacts, SOUND, withLines } from "./support.ts";

const COLON = SOUND.replace("notes", "notes: newest first");

function requiring(key: string, ...checks: object[]): ReturnType<typeof madeUpFacts> {
  const withDefaults = checks.map((check) => ({ onFailure: "refused", ...DOCUMENTED, ...check }));
  return madeUpFacts({ fields: { [key]: { use: "honoured", ...DOCUMENTED, checks: withDefaults } } });
}

describe("obstacles", () => {
  test("are all reported, even those behind a fault that stops the host", () => {
    const text = `\uFEFF\n${withLines("metadata: internal")}`.replace("demo", "n".repeat(65));
    expect(causes(load(text, "codex", { isLink: true }))).toEqual([
      "linked-file",
      "byte-order-mark",
      "name not-exceed",
      "metadata have-type",
    ]);
    expect(causes(load(`\n${COLON}`, "pi"))).toEqual(["no-frontmatter", "invalid-yaml"]);
    expect(causes(load(withLines("argument-hint: [a]\nuse: a: b"), "copilot"))).toEqual([
      "invalid-yaml",
      "argument-hint have-type",
    ]);
  });

  test("do not call a field missing when it is only unread", () => {
    expect(causes(load(COLON, "pi"))).toEqual(["invalid-yaml"]);
    expect(causes(load(Buffer.from(`\uFEFF${SOUND}`, "utf16le"), "qwen-code"))).toEqual(["encoding"]);
    expect(causes(load("# Notes\n", "opencode"))).toEqual(["no-frontmatter"]);
  });

  test("leave out a fault that the host carries on from", () => {
    expect(load(`\n${SOUND}`, "cline")).toMatchObject({
      loads: true,
      obstacles: [],
      frontmatterLost: "no-frontmatter",
    });
    expect(load(withLines("stray"), "claude-code")).toMatchObject({
      loads: true,
      frontmatterLost: "invalid-yaml",
      fields: {},
      description: "Sort them.",
    });
  });

  test("hold the folder's name to the checks where it stands in for the name", () => {
    const { obstacles } = load(SOUND.replace("name: demo\n", ""), "copilot", { folderName: "_demo" });
    expect(obstacles).toMatchObject([{ cause: { key: "name", value: "_demo" } }]);
  });

  test.each([
    ["claude-code", 1_000_000],
    ["copilot", 1_048_576],
  ])("include the size at which %s stops reading", (id, max) => {
    expect(load(SOUND.padEnd(max, "x"), id).loads).toBe(true);
    expect(load(SOUND.padEnd(max + 1, "x"), id).obstacles).toMatchObject([{ cause: { type: "too-large", max } }]);
  });

  test("include frontmatter that is too long or circular for Claude Code", () => {
    expect(causes(load(withLines(`notes: ${"x".repeat(65_536)}`), "claude-code"))).toEqual(["too-large"]);
    expect(load(withLines("owner: &a [*a]"), "claude-code").loads).toBe(false);
  });

  test.each([
    ["two words", true],
    ["two  spaces", false],
    ["<demo>", false],
    ["Synced", false],
  ])("depend on Claude Code's rule for the folder name %s", (folderName, loads) => {
    expect(load(SOUND, "claude-code", { folderName }).loads).toBe(loads);
  });
});

describe("registry facts", () => {
  test.each([
    [{ onFailure: "refused" }, false],
    [{ onFailure: "refused", evidence: "reported" }, null],
    [{ onFailure: "unconfirmed" }, null],
    [{ onFailure: "tolerated" }, true],
  ])("a failed check that is %j gives loads %s", (check, loads) => {
    expect(load(SOUND, requiring("license", { must: "exist", ...check })).loads).toBe(loads);
  });

  test.each([
    [{ must: "exist" }, "", "x"],
    [{ must: "have-text" }, '" "', "0"],
    [{ must: "have-type", types: ["list"], members: ["string"] }, "[a, 1]", "[a]"],
    [{ must: "not-exceed", max: 2, unit: "characters" }, "abc", "😀😀"],
    [{ must: "not-exceed", max: 2, unit: "utf16-units" }, "a😀", "éé"],
    [{ must: "not-exceed", max: 2, unit: "bytes" }, "aé", "é"],
    [{ must: "match", pattern: "^a", expected: "an a" }, "[ab, ba]", "[ab, ac]"],
    [{ must: "equal-folder" }, "other", "demo"],
  ])("%j refuses %s and takes %s", (check, bad, good) => {
    const facts = requiring("metadata.key", check);
    const loads = (value: string): unknown => load(withLines(`metadata:\n  key: ${value}`), facts).loads;
    expect([loads(bad), loads(good)]).toEqual([false, true]);
  });

  test("forbid a field by name, or all that are not listed", () => {
    const facts = madeUpFacts({
      fields: { name: { use: "honoured", ...DOCUMENTED }, description: { use: "forbidden", ...DOCUMENTED } },
      otherFields: { use: "forbidden", ...DOCUMENTED },
    });
    expect(load(withLines("owner: docs"), facts).obstacles.map(({ cause }) => cause)).toEqual([
      { type: "forbidden-field", key: "description" },
      { type: "forbidden-field", key: "owner" },
    ]);
  });
});

describe("a provider that names no loader", () => {
  const facts = requiring("description", { must: "exist" });

  test.each([SOUND, SOUND.replaceAll("\n", "\r\n")])("loads a plain file", (text) => {
    expect(load(text, facts)).toMatchObject({ loads: true, name: "demo", description: "Sorts notes" });
  });

  test.each([
    ["byte-order-mark", `\uFEFF${SOUND}`, {}],
    ["encoding", Buffer.from(SOUND, "utf16le"), {}],
    ["encoding", Buffer.from(`${SOUND}é`, "latin1"), {}],
    ["no-frontmatter", `<!-- note -->\n${SOUND}`, {}],
    ["no-frontmatter", SOUND.replace("\n---", "\n"), {}],
    ["invalid-yaml", COLON, {}],
    ["file-name", SOUND, { fileName: "skill.md" }],
    ["linked-file", SOUND, { isLink: true }],
  ])("is in doubt about %s, and about nothing else", (type, content, file) => {
    const { loads, obstacles } = load(content, facts, file);
    expect([loads, obstacles]).toEqual([null, [{ cause: { type }, effect: "unconfirmed", evidence: "documented" }]]);
  });

  test("leaves a file with no frontmatter to the checks", () => {
    const text = "# Notes\n\n---\nNote: newest first\n\n---\n";
    expect(causes(load(text, facts))).toEqual(["description exist"]);
    expect(load(text, madeUpFacts()).loads).toBe(true);
  });
});

describe("the specification", () => {
  test("tolerates an unquoted colon", () => {
    expect(load(COLON, "agent-skills")).toMatchObject({
      loads: true,
      description: "Sorts notes: newest first",
      obstacles: [{ cause: { type: "invalid-yaml" }, effect: "tolerated" }],
    });
  });

  test.each([withLines("globs: *.md"), SOUND.replace(/description.*\n/, ""), "# Notes\n"])("skips %j", (text) => {
    expect(load(text, "agent-skills").loads).toBe(false);
  });
});
