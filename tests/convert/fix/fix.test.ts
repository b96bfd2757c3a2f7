import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { findArtifacts } from "../../../scripts/artifacts/find.ts";
import { readArtifact } from "../../../scripts/artifacts/read.ts";
import { auditArtifact } from "../../../scripts/audit/audit.ts";
import { VERDICTS } from "../../../scripts/audit/result.ts";
import { fix } from "../../../scripts/convert/fix/fix.ts";
import { readLoadingCases, writeLoadingCases } from "../../../scripts/dev/conformance/loading-cases.ts";
import { generateSkills } from "../../../scripts/dev/differential/grammar.ts";
import { oneLine } from "../../../scripts/util/prose.ts";
import { cli } from "../../support/cli.ts";
import { filesUnder, folderWith, link, skill, textAt } from "../../support/files.ts";
import { REGISTRY } from "../../support/registry.ts";

const artifactsIn = (root) =>
  findArtifacts([root], { registry: REGISTRY, warn() {} }).map((one) => readArtifact(REGISTRY, one));
const fixed = (text, isUnsafe = false) =>
  fix(artifactsIn(folderWith({ "demo/SKILL.md": text }))[0], isUnsafe).draft.bytes.toString();
const withFields = (yaml) => `---\n${yaml}\n---\nGo.\n`;

describe("the smallest edit", () => {
  test.for([
    ["name: demo # mine\ndescription: Sorts: fast\n# last", 'name: demo # mine\ndescription: "Sorts: fast"\n# last'],
    ["name: demo\ndescription: Closes #7", 'name: demo\ndescription: "Closes #7"'],
    ['name: demo\ndescription: "Tidy" notes', "name: demo\ndescription: '\"Tidy\" notes'"],
    ["name: demo\ndescription: 2024-01-02", 'name: demo\ndescription: "2024-01-02"'],
    ["name: demo\ndescription: Sorts: fast\u00A0", 'name: demo\ndescription: "Sorts: fast"'],
    ['name: demo\ndescription: "Sorts \\ud83d\\ude00"\nv:   1', "name: demo\ndescription: Sorts 😀\nv:   1"],
    ["name: demo\ndescription: Sorts\n\t\nv: 1", "name: demo\ndescription: Sorts\n\nv: 1"],
    [
      "name: demo\ndescription: Sorts\nv: 18446744073709551617",
      'name: demo\ndescription: Sorts\nv: "18446744073709551617"',
    ],
    ["description: Sorts", "name: demo\ndescription: Sorts"],
    [
      "name: demo\ndescription: Sorts\nargument-hint: [file] # why",
      'name: demo\ndescription: Sorts\nargument-hint: "[file]" # why',
    ],
    [
      "name: demo\ndescription: Sorts\nargument-hint: [a] [b] # why",
      'name: demo\ndescription: Sorts\nargument-hint: "[a] [b]" # why',
    ],
    [
      "name: demo\ndescription: Sorts\nmetadata:\n  note: a: b\n  ok: 1",
      'name: demo\ndescription: Sorts\nmetadata:\n  note: "a: b"\n  ok: 1',
    ],
    [
      "name: demo\ndescription: Sorts\npaths: a/*.{x,y}, b",
      'name: demo\ndescription: Sorts\npaths: ["a/*.{x,y}", "b"]',
    ],
    [
      'name: demo\ndescription: Sorts\nuser-invocable: "false"',
      "name: demo\ndescription: Sorts\nuser-invocable: false",
    ],
  ])("%j", ([before, after]) => {
    expect(fixed(withFields(before))).toBe(withFields(after));
    expect(fixed(withFields(before).replaceAll("\n", "\r\n"))).toBe(withFields(after).replaceAll("\n", "\r\n"));
  });

  test("for encodings", () => {
    const text = skill("Café “notes”.");
    for (const bytes of [
      `\uFEFF${text}`,
      Buffer.from(`\uFEFF${text}`, "utf16le"),
      Buffer.from(skill("Caf\xe9 \x93notes\x94."), "latin1"),
    ])
      expect(fixed(bytes)).toBe(text);
  });

  test.for(["\xcf\xf0\xe8\xe2\xe5\xf2", "\xff \xe8 \xf2\xfb", "wed\xb3ug daty"])(
    "none for a code page that cannot be told: %j",
    (text) => {
      const bytes = Buffer.from(skill(text), "latin1");
      expect(fix(artifactsIn(folderWith({ "demo/SKILL.md": bytes }))[0], true).draft.bytes).toEqual(bytes);
    },
  );

  test.for(["Déjà créé à São Paulo, ação", "Größe ¿qué? 5 m² ©", "l´été"])("Western text is decoded: %s", (text) => {
    expect(fixed(Buffer.from(skill(text), "latin1"))).toBe(skill(text));
  });

  test.for([
    ["awk -F ',' '{print \"a\", $1}' f", "awk -F ',' '{print \"a\", $(1)}' f"],
    ["awk '{print \"$1\"}' f"],
    ["grep awk f | sed 's/(a)/$1/'"],
    ["awk '{print}' f $1 'g'"],
  ])("only awk's own fields are respelled: %s", ([before, after = before]) => {
    const block = (line) => skill(`\`\`\`sh\n${line}\n\`\`\``);
    expect(fixed(block(before), true)).toBe(block(after));
  });

  test("a link into the skill's folder stays a link", () => {
    const folder = "$".concat("{CLAUDE_SKILL_DIR}");
    expect(fixed(skill(`See [it](${folder}/SKILL.md) and run \`sh ${folder}/a.sh\`.`), true)).toBe(
      skill("See [it](SKILL.md) and run `sh <skill folder>/a.sh`."),
    );
  });

  test.for([
    [".gemini/agents/a.md", withFields("name: a\ndescription: Sorts\ntools:")],
    ["整理/SKILL.md", skill("Go.", "", "整理")],
  ])("none that only the author can decide: %s", ([path, text]) => {
    expect(fix(artifactsIn(folderWith({ [path]: text }))[0], true).applied).toEqual([]);
  });

  test.for([
    skill("Use $ARGUMENTS."),
    skill("Go.", "", "Two Words"),
    withFields(`name: demo\ndescription: ${"Sorts notes. ".repeat(100)}`),
  ])("no rename, shortening or rewording without --unsafe", (text) => {
    expect(fixed(text)).toBe(text);
    expect(fixed(text, true)).not.toBe(text);
  });
});

test.for([false, true])(
  "on generated and recorded skills, fixing (unsafe: %s) settles, and worsens no verdict",
  (isUnsafe) => {
    const root = folderWith();
    writeLoadingCases(new Map([...generateSkills(11, 200), ...readLoadingCases()]), root);
    for (const artifact of artifactsIn(root)) {
      const once = fix(artifact, isUnsafe);
      expect(
        fix(once.artifact, isUnsafe).applied.map(({ does }) => does),
        artifact.source.text,
      ).toEqual([]);
      if (once.artifact === artifact) continue;
      const [before, after] = [artifact, once.artifact].map(
        (one) => auditArtifact(one, { providers: REGISTRY.providers }).providers,
      );
      for (const id of Object.keys(before))
        expect(VERDICTS.indexOf(after[id].verdict)).toBeGreaterThanOrEqual(VERDICTS.indexOf(before[id].verdict));
      if (!isUnsafe && artifact.description !== null)
        expect(oneLine(once.artifact.description ?? ""), artifact.source.text).toBe(oneLine(artifact.description));
    }
  },
);

describe("the command", () => {
  const FILES = {
    "demo/SKILL.md": skill("See [terms](./Refs/TERMS.md#top).", "disable-model-invocation: true\nargument-hint: [x]\n"),
    "demo/refs/terms.md": "Back to [more](../MORE.md).\n",
    "demo/more.md": "More.\n",
    "demo/agents/openai.yaml": "# mine\ninterface:\n  display_name: Demo   # shown\n",
  };

  test("shows a diff and the verdicts, mends links and the sidecar, and then has nothing to do", async () => {
    const root = folderWith(FILES);
    const dry = await cli(root, ["fix", "demo", "--dry-run"]);
    expect(filesUnder(root)).toEqual(FILES);
    expect(dry.stdout).toMatch(/-argument-hint: \[x\]\n\+argument-hint: "\[x\]".*copilot +incompatible +compatible/s);

    const real = await cli(root, ["fix", "demo"]);
    expect(real).toMatchObject({ exit: 0, stdout: dry.stdout.replace("would be ", "") });
    expect(textAt(root, "demo/SKILL.md")).toContain("(./refs/terms.md#top)");
    expect(textAt(root, "demo/refs/terms.md")).toContain("(../more.md)");
    expect(textAt(root, "demo/agents/openai.yaml")).toBe(
      `${FILES["demo/agents/openai.yaml"]}policy:\n  allow_implicit_invocation: false\n`,
    );
    expect((await cli(root, ["fix", "demo"])).stdout).toBe("0 of 1 file changed.\n");
  });

  test("says what only the author can supply", async () => {
    const { exit, stdout } = await cli(folderWith({ "demo/SKILL.md": withFields("name: demo") }), [
      "fix",
      "demo",
      "--unsafe",
    ]);
    expect(stdout).toMatch(/Only its author.*`description` is missing/s);
    expect(exit).toBe(1);
  });

  test("renames with --unsafe, but never onto something else", async () => {
    const root = folderWith({
      "My Skill/skill.md": skill("Go.", "", "My Skill"),
      "B b/SKILL.md": skill("Go.", "", "B b"),
      "b-b/notes.txt": "Mine.\n",
    });
    const { stderr } = await cli(root, ["fix", ".", "--unsafe"]);
    expect(filesUnder(root)).toEqual({
      "my-skill/SKILL.md": skill("Go.", "", "my-skill"),
      "B b/SKILL.md": skill("Go.", "", "B b"),
      "b-b/notes.txt": "Mine.\n",
    });
    expect(stderr).toContain("b-b exists");
  });

  test("gives one name to only one of two folders, and goes on", async () => {
    const root = folderWith({ "A b/SKILL.md": skill("Go.", "", "A b"), "a_b/SKILL.md": skill("Go.", "", "a b!") });
    const { exit, stderr } = await cli(root, ["fix", ".", "--unsafe"]);
    expect(filesUnder(root)).toEqual({
      "a-b/SKILL.md": skill("Go.", "", "a-b"),
      "a_b/SKILL.md": skill("Go.", "", "a b!"),
    });
    expect([exit, stderr]).toEqual([1, expect.stringContaining("A b becomes a-b")]);
  });

  test("shows no secret, and shows what it took a code page to say", async () => {
    const token = `ghp_${"a1B2".repeat(9)}`;
    const text = skill("Caf\xe9", `argument-hint: [x]\ntoken: ${token}\n`);
    const { stdout } = await cli(folderWith({ "demo/SKILL.md": Buffer.from(text, "latin1") }), ["fix", "demo"]);
    expect(stdout).toMatch(/ token: \[secret\]\n.*\+Café/s);
  });

  test("keeps a linked sidecar linked", async () => {
    const root = folderWith({
      "demo/SKILL.md": skill("Go.", "disable-model-invocation: true\n"),
      "demo/agents/openai.yaml": link("../codex.yaml"),
      "demo/codex.yaml": "a: b\n",
    });
    await cli(root, ["fix", "demo"]);
    expect(Object.keys(filesUnder(root))).toEqual(["demo/SKILL.md", "demo/codex.yaml"]);
    expect(textAt(root, "demo/codex.yaml")).toBe("a: b\npolicy:\n  allow_implicit_invocation: false\n");
  });

  test("mends a linked file where it is", async () => {
    const root = folderWith({ "demo/SKILL.md": link("real.md"), "demo/real.md": withFields("description: Sorts") });
    await cli(root, ["fix", "demo"]);
    expect(readFileSync(join(root, "demo/real.md"), "utf8")).toContain("name: demo");
  });

  test("leaves a Cursor rule's globs unquoted", async () => {
    const rule = {
      ".cursor/rules/go.mdc": "---\ndescription: Go\nglobs: **/*.go\nalwaysApply: false\n---\nUse gofmt.\n",
    };
    const root = folderWith(rule);
    await cli(root, ["fix", ".", "--unsafe"]);
    expect(filesUnder(root)).toEqual(rule);
  });
});
