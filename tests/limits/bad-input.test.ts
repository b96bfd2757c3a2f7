import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { parseArtifact, readPasted } from "../../scripts/artifacts/read.ts";
import { auditArtifact } from "../../scripts/audit/audit.ts";
import { Random } from "../../scripts/differential/random.ts";
import { fix } from "../../scripts/fix/fix.ts";
import { LIMITS } from "../../scripts/limits.ts";
import { PROVIDERS } from "../../scripts/providers/bundled.ts";
import { KINDS } from "../../scripts/providers/vocabulary.ts";
import { CLI, cli } from "../support/cli.ts";
import { folderWith, skill } from "../support/files.ts";

const SMALL_HEAP = { env: { NODE_OPTIONS: "--max-old-space-size=256" } };

async function audited(files) {
  const { exit, stdout, stderr } = await cli(folderWith(files), ["--format", "json"], SMALL_HEAP);
  expect(stderr).toBe("");
  expect([0, 1]).toContain(exit);
  return JSON.parse(stdout).artifacts;
}

describe("past a limit there is a clear finding, in a small heap", () => {
  const aliases = Array.from(
    { length: 30 },
    (_, level) => `k${level + 1}: &a${level + 1} [*a${level}, *a${level}, *a${level}]\n`,
  ).join("");
  test.for([
    ["file size", skill("x".repeat(LIMITS.fileBytes)), /larger than 2 MB/],
    [
      "frontmatter size",
      skill("Go.", `note: ${"x".repeat(LIMITS.frontmatterCharacters)}\n`),
      /frontmatter is longer than/,
    ],
    ["YAML depth", skill("Go.", `deep: ${"[".repeat(20_000)}${"]".repeat(20_000)}\n`), /nested more than/],
    ["YAML aliases", skill("Go.", `k0: &a0 x\n${aliases}`), /alias/],
  ])("%s", async ([, text, message]) => {
    const [bad, good] = await audited({ "a/SKILL.md": text, "demo/SKILL.md": skill() });
    expect(bad.findings.map((finding) => finding.message).join()).toMatch(message);
    expect(good.findings).toEqual([]);
  });
});

// Each is 1 MB, where quadratic work would take many minutes and run into the test's time limit.
test.for([
  "[",
  "${",
  "`",
  "`a``",
  "](",
  "!`",
  "$1 ",
  "@a/",
  "> ",
  "- ",
  " ",
  "\n",
  "a.",
  "Read tool ",
  "[a](b.md) ",
  "$ARGUMENTS ",
  "<!--",
  "*",
])("a long run of %j is audited in a small heap", async (piece) => {
  const body = `${piece.repeat(1_000_000 / piece.length)} Use WebFetch, $1 and [x](gone.md).`;
  expect(
    await audited({ "demo/SKILL.md": skill(body), ".claude/commands/a.md": body, "CLAUDE.md": body }),
  ).toHaveLength(3);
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
      kind === "skill" ? readPasted(bytes, kind)[0] : parseArtifact("a", bytes, { kind, dialects: [], fileName: "a" });
    const context = `${kind} ${JSON.stringify(bytes.toString("latin1"))}`;
    expect(() => round % 5 === 0 && fix(artifact, true), context).not.toThrow();
    let findings = [];
    expect(() => ({ findings } = auditArtifact(artifact, { providers: PROVIDERS })), context).not.toThrow();
    for (const { line, column } of findings)
      expect(line >= 1 && column >= 1 && line <= artifact.source.lines().length + 1, context).toBe(true);
  }
});
