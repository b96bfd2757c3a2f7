import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { findArtifacts } from "../../scripts/artifacts/find.ts";
import { readFolderFiles } from "../../scripts/artifacts/folder-files.ts";
import { parseArtifact, readPasted } from "../../scripts/artifacts/read.ts";
import { auditArtifact } from "../../scripts/audit/audit.ts";
import { fix } from "../../scripts/convert/fix/fix.ts";
import { Random } from "../../scripts/dev/differential/random.ts";
import { KINDS } from "../../scripts/providers/vocabulary.ts";
import { LIMITS } from "../../scripts/util/limits.ts";
import { CLI, cli, copyOfSkill } from "../support/cli.ts";
import { folderWith, link, skill } from "../support/files.ts";
import { REGISTRY } from "../support/registry.ts";

const SMALL_HEAP = { script: CLI, env: { NODE_OPTIONS: "--max-old-space-size=256" } };

async function run(root, args, options = SMALL_HEAP) {
  const { exit, stdout, stderr } = await cli(root, args, options);
  expect(stderr.replace(/^--dry-run: .*\n/, ""), args.join(" ")).toBe("");
  expect([0, 1]).toContain(exit);
  return stdout;
}

const auditedIn = async (root, options) => JSON.parse(await run(root, ["--format", "json"], options)).artifacts;
const audited = (files) => auditedIn(folderWith(files));
const messagesOf = ({ findings }) => findings.map(({ message }) => message).join("\n");
const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index));

describe("past a limit, the verdict is unknown and a finding says why", () => {
  const aliases = numbered(30, (at) => `k${at + 1}: &a${at + 1} [*a${at}, *a${at}, *a${at}]\n`).join("");
  const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);
  const [SKILL, JSON_FILE, TOML_FILE] = ["a/SKILL.md", ".mcp.json", ".gemini/commands/a.toml"];
  test.for([
    ["file size", SKILL, skill("x".repeat(LIMITS.fileBytes)), "is larger than 2 MB"],
    ["lines", SKILL, skill("a\n\n".repeat(600_000)), "has more than 100,000 lines"],
    ["frontmatter size", SKILL, skill("Go.", `note: ${"x".repeat(70_000)}\n`), "longer than 65,536 characters"],
    ["YAML depth", SKILL, skill("Go.", `deep: ${nested(20_000)}\n`), "nested more than 64 levels"],
    ["YAML aliases", SKILL, skill("Go.", `k0: &a0 x\n${aliases}`), "more than 100 times through aliases"],
    ["JSON depth", JSON_FILE, `{"mcpServers":${nested(100)}}`, "nested more than 64 levels"],
    ["JSON depth beyond the stack", JSON_FILE, nested(50_000), "nested more than 64 levels"],
    ["JSON values", JSON_FILE, `[${"1,".repeat(900_000)}1]`, "has more than 100,000 values"],
    [
      "servers",
      JSON_FILE,
      `{"mcpServers":{${numbered(20_000, (at) => `"s${at}":{"command":"a"}`)}}}`,
      "more than 10,000 values under `mcpServers`",
    ],
    ["TOML depth", TOML_FILE, `prompt = ${nested(10_000)}`, "nested more than 64 levels"],
    ["TOML size", TOML_FILE, `prompt = [${"1,".repeat(900_000)}]`, "longer than 262,144 characters"],
  ])("%s", async ([, path, text, reason]) => {
    const [bad, good] = await audited({ [path]: text, "demo/SKILL.md": skill() });
    expect(messagesOf(bad)).toContain(reason);
    expect(new Set(Object.values(bad.providers).map(({ verdict }) => verdict))).toEqual(new Set(["unknown"]));
    expect(good.findings).toEqual([]);
  });

  test("a few aliases are within the limit", async () => {
    const [one] = await audited({ "demo/SKILL.md": skill("Go.", "metadata: {a: &a x, b: *a, c: *a}\n") });
    expect(one.findings).toEqual([]);
  });
});

describe("where an audit stops early, a note says so", () => {
  test("100,000 dead links", async () => {
    const [one] = await audited({ "demo/SKILL.md": skill(numbered(100_000, (at) => `[a](${at}.md)`).join(" ")) });
    expect(one.findings.filter(({ rule }) => rule === "link-dead")).toHaveLength(LIMITS.hitsPerCheck);
    expect(messagesOf(one)).toContain("The check for `link-dead` stopped after 1,000 places");
    expect(messagesOf(one)).toContain("stopped here, after 20,000 of one sort");
  });

  test("100,000 placeholders", async () => {
    const [one] = await audited({ "demo/SKILL.md": skill("$ARGUMENTS ".repeat(100_000)) });
    expect(messagesOf(one)).toContain("The check for `placeholder-literal` stopped after 1,000 places");
    expect(one.providers.codex.verdict).toBe("partial");
  });

  test.for([
    [LIMITS.linkedPages, 1],
    [4, 2_000_000],
  ])("one more than %i linked pages of %i bytes", async ([count, size]) => {
    const pages = Object.fromEntries(numbered(count + 1, (at) => [`demo/p${at}.md`, "x".repeat(size)]));
    const [one] = await audited({
      ...pages,
      "demo/SKILL.md": skill(numbered(count + 1, (at) => `[a](p${at}.md)`).join(" ")),
    });
    expect(one.findings).toMatchObject([
      { severity: "note", message: expect.stringMatching(`^\`p${count}.md\` was not audited`) },
    ]);
  });
});

describe("too much is refused", () => {
  function lowered(name, value) {
    const usual = LIMITS[name];
    LIMITS[name] = value;
    onTestFinished(() => {
      LIMITS[name] = usual;
    });
    return folderWith({ a: "", b: "", c: "", "SKILL.md": skill() });
  }

  test("files in a search", () => {
    expect(() => findArtifacts([lowered("entriesSearched", 3)], { registry: REGISTRY, warn() {} })).toThrow(
      "holds more than 3 files",
    );
  });

  test("files in a skill that is copied", () => {
    expect(() => readFolderFiles(lowered("filesInSkill", 3))).toThrow("holds more than 3 files");
  });

  test("standard input", async () => {
    expect(await cli(folderWith(), ["-"], { input: Buffer.alloc(50_000_000, "a"), ...SMALL_HEAP })).toEqual({
      exit: 2,
      stdout: "",
      stderr: "error: <stdin>: it is larger than 2 MB\n",
    });
  });
});

describe("odd files", () => {
  test("link loops", async () => {
    const all = await audited({
      "a/SKILL.md": link("SKILL.md"),
      "b/up": link(".."),
      "demo/self": link("."),
      "demo/SKILL.md": skill("[a](self/self/a.md) [b](b.md)"),
      "demo/a.md": "[a](a.md) [s](SKILL.md)",
      "demo/b.md": link("b.md"),
    });
    expect(all.map(({ findings }) => findings.map(({ rule }) => rule).sort())).toEqual([
      ["file-unreadable"],
      ["file-checkout", "file-checkout", "link-dead"],
    ]);
  });

  test("pipes", async () => {
    const root = folderWith({ "a/x": "", "demo/SKILL.md": skill("[a](a.md)") });
    execFileSync("mkfifo", ["a/SKILL.md", "demo/a.md"], { cwd: root });
    expect((await auditedIn(root)).map(messagesOf)).toEqual([
      "The file was not audited: it is not a regular file.",
      expect.stringContaining("`a.md` was not audited"),
    ]);
  });

  test("a file without permission", async () => {
    const root = folderWith({ "demo/SKILL.md": skill() });
    chmodSync(join(root, "demo/SKILL.md"), 0);
    // Root may read anything, so the command gives that up. It runs from a copy, which any user can reach.
    const copy = copyOfSkill();
    execFileSync("chmod", ["-R", "a+rX", copy.root]);
    for (const folder of [root, join(root, "demo")]) chmodSync(folder, 0o755);
    const asNobody = "data:text/javascript,process.getuid()===0&&process.setuid(65534)";
    const options = { ...copy, env: { NODE_OPTIONS: `--import=${asNobody}`, HOME: copy.root } };
    expect((await auditedIn(root, options)).map(messagesOf)).toEqual(["The file was not audited: permission denied."]);
  });

  test("binary data", async () => {
    const random = new Random(1);
    const bytes = Buffer.from(numbered(200_000, () => random.below(256)));
    const [servers, one] = await audited({ ".mcp.json": bytes, "demo/SKILL.md": bytes });
    expect([servers.providers["claude-code"].verdict, one.providers.codex.verdict]).toEqual([
      "incompatible",
      "incompatible",
    ]);
  });

  test("an ignore file with a pattern too long to compile", async () => {
    const [one] = await audited({ "demo/SKILL.md": skill(), "demo/.gitignore": `${"*a".repeat(20_000)}\nSKILL.md\n` });
    expect(one.findings.map(({ rule }) => rule)).toContain("file-ignored");
  });

  test("a copy of the command that lacks a parser gives no verdict", async () => {
    const { folder, script } = copyOfSkill();
    rmSync(join(folder, "scripts", "yaml.cjs"));
    const { exit, stdout, stderr } = await cli(folderWith({ "demo/SKILL.md": skill() }), [], { script });
    expect([exit, stdout, stderr]).toEqual([2, "", expect.stringMatching(/^error: .*yaml\.cjs: is missing/)]);
  });
});

// Quadratic work on these would take many minutes, and run into the test's time limit.
describe("long runs, in a small heap", () => {
  const TAIL = " Use WebFetch, $1 and [x](gone.md).";
  const filesWith = (piece, size) => {
    const [text, field] = [size, 20_000].map((length) => piece.repeat(length / piece.length) + TAIL);
    const hook = { matcher: field, hooks: [{ type: "command", command: text }] };
    return {
      "demo/SKILL.md": skill(text),
      "CLAUDE.md": text,
      ".claude/commands/a.md": text,
      ".claude/agents/a.md": skill("Go.", `tools: ${JSON.stringify(field)}\n`, "a"),
      ".claude/rules/a.md": `---\npaths: ${JSON.stringify(field)}\n---\n${text}`,
      ".claude/settings.json": JSON.stringify({ hooks: { PreToolUse: [hook] } }),
      ".mcp.json": JSON.stringify({ mcpServers: { a: { command: "a", args: [field] } } }),
    };
  };

  test.for(["[", "${", "`", "`a``", "](", "!`", "$1 ", "@a/", "> ", "- ", " ", "a.", "Read tool ", "<!--", "*"])(
    "of %j are audited in every kind",
    async (piece) => {
      expect(await audited(filesWith(piece, 1_000_000))).toHaveLength(KINDS.length);
    },
  );

  test("are reported in every format, and mended, converted and put into prompts", async () => {
    const root = folderWith({
      ...filesWith("[a](b.md) $1 ${ ` ", 200_000),
      "long/SKILL.md": skill("Go.", "", "é".repeat(60_000)),
    });
    for (const format of ["text", "markdown", "sarif", "github", "html"])
      expect(await run(root, ["--format", format, ...(format === "text" ? ["--details"] : [])])).toContain("link-dead");
    expect(await run(root, ["long"])).toContain("incompatible");
    expect(await run(root, ["fix", "demo", "--unsafe", "--dry-run"])).toContain("demo");
    const { conversions } = JSON.parse(
      await run(root, ["convert", ".", "--to", "codex", "--dry-run", "--format", "json"]),
    );
    expect(conversions).toHaveLength(KINDS.length + 1);
    await cli(root, ["prompts", "demo", "--out", "out", "--providers", "codex"], SMALL_HEAP);
    expect(existsSync(join(root, "out", "codex.md"))).toBe(true);
  });
});

test("a closed standard output is no error", () => {
  const files = Object.fromEntries(
    Array.from({ length: 200 }, (_, index) => [`s${index}/SKILL.md`, skill("$ARGUMENTS")]),
  );
  const { stderr, stdout } = spawnSync("sh", ["-c", `"${process.execPath}" "${CLI}" --format json | head -c 1`], {
    cwd: folderWith(files),
    encoding: "utf8",
  });
  expect({ stdout, stderr }).toEqual({ stdout: "{", stderr: "" });
});

test("whatever the bytes, every kind is read and judged, with findings inside the file", () => {
  const random = new Random(3);
  const pieces = [
    ...[
      "---\n",
      "---\n",
      "\n",
      "\r",
      "\r\n",
      "  ",
      "\t",
      "- ",
      ": ",
      " #",
      '"',
      "'",
      "\\",
      "[",
      "]",
      "{",
      "}",
      ",",
      "*",
      "&a ",
      "!",
      "|\n",
      "\uFEFF",
      "\0",
      "é",
      "😀",
    ],
    ...[
      "name: a\n",
      "description: ",
      "tools: ",
      "paths: ",
      "globs: ",
      "hooks:",
      "metadata:",
      "__proto__: ",
      "model: ",
      "null",
      "1",
      "prompt = ",
      '"""',
    ],
    ...[
      '{"hooks":',
      '{"mcpServers":',
      '{"PreToolUse":',
      '{"command":',
      '"x"',
      "```",
      "`",
      "$1",
      "!`a`",
      "](a.md)",
      "@a/b.md ",
      "WebFetch",
      "<!--",
    ],
  ];
  for (let round = 0; round < 1500; round++) {
    const bytes = Buffer.from(
      random.several(1, 25, () => random.pick(pieces)).join(""),
      random.pick(["utf8", "utf8", "utf8", "latin1", "utf16le"]),
    );
    const kind = random.pick(KINDS);
    const artifact =
      kind === "skill"
        ? readPasted(REGISTRY, bytes, kind)[0]
        : parseArtifact(REGISTRY, "a", bytes, { kind, dialects: [], fileName: "a" });
    const context = `${kind} ${JSON.stringify(bytes.toString("latin1"))}`;
    expect(() => round % 5 === 0 && fix(artifact, true), context).not.toThrow();
    let findings = [];
    expect(() => ({ findings } = auditArtifact(artifact, { providers: REGISTRY.providers })), context).not.toThrow();
    for (const { line, column } of findings)
      expect(line >= 1 && column >= 1 && line <= artifact.source.lines().length + 1, context).toBe(true);
  }
});
