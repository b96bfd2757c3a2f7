import { describe, expect, test } from "vitest";
import { globsIn, withoutBraces } from "../../scripts/artifacts/kinds/globs.ts";
import { auditFirst, problems } from "../support/audit.ts";

const each = (path, text, providers) => {
  const result = auditFirst({ [path]: text }, providers);
  return Object.fromEntries(Object.keys(result.providers).map((id) => [id, problems(result, id)]));
};
const mdc = (head, providers) => each(".cursor/rules/demo.mdc", `---\n${head}\n---\nUse tabs.\n`, providers);

describe("activation", () => {
  test("bare globs work in Cursor, scope nothing in Claude Code, and cost the file in Cline", () => {
    expect(mdc("globs: **/*.go\nalwaysApply: false", "cursor,claude-code,cline,codex")).toEqual({
      cursor: [],
      "claude-code": ["activation-changed 2:1"],
      cline: ["yaml-invalid 2:8"],
      codex: ["kind-unsupported 1:1"],
    });
  });

  test.each([
    ["globs: **/*\nalwaysApply: false", []],
    ["globs: src/*.go\nalwaysApply: true", []],
    ["description: For Go\nalwaysApply: false", ["activation-changed 3:1"]],
    ["alwaysApply: false", ["activation-changed 2:1"]],
  ])("%j in Claude Code", (head, expected) => {
    expect(mdc(head, "claude-code")["claude-code"]).toEqual(expected);
  });

  test("a quoted string of globs is doubted in Cursor, and nobody is told to write one", () => {
    expect(mdc('globs: "**/*.go"', "cursor").cursor).toEqual(["globs-quoted 2:8"]);
    const { findings } = auditFirst({ ".cursor/rules/demo.mdc": "---\nglobs: **/*.go\n---\nUse tabs.\n" }, "cline");
    expect(findings[0].suggestion).toContain("Do not quote");
  });

  test("Cursor's key does not scope a rule in Claude Code's own folder", () => {
    const { findings } = auditFirst({ ".claude/rules/demo.md": '---\nglobs: "*.go"\n---\nUse tabs.\n' }, "claude-code");
    expect(findings).toMatchObject([{ rule: "activation-changed", severity: "warning", line: 2 }]);
    expect(findings[0].suggestion).toContain('`paths: ["*.go"]`');
  });

  test.each([
    ['["src/**/*.{ts,tsx}"]', []],
    ["src/*.ts, lib/*.ts", ["activation-changed 2:1"]],
    ['["*.ts"]', ["activation-changed 2:1"]],
  ])("paths: %s is read alike by Copilot, and by Qwen Code only as a list with folders", (paths, qwen) => {
    const result = each(
      ".claude/rules/demo.md",
      `---\npaths: ${paths}\n---\nUse tabs.\n`,
      "claude-code,copilot,qwen-code",
    );
    expect(result).toEqual({ "claude-code": [], copilot: [], "qwen-code": qwen });
  });

  test("an editor and its command line may differ", () => {
    const scoped = auditFirst({ ".clinerules/demo.md": '---\npaths: ["src/**"]\n---\nUse tabs.\n' }, "cline");
    expect(scoped.findings[0].message).toContain("on the command line");
    expect(auditFirst({ ".claude/rules/demo.md": "Use tabs.\n" }, "copilot").findings[0].message).toContain(
      "in VS Code",
    );
  });

  test("Antigravity drops a rule with no trigger, and is told which", () => {
    const result = auditFirst({ ".claude/rules/demo.md": "Use tabs.\n" }, "antigravity");
    expect(result.providers.antigravity.loads).toBe(false);
    expect(result.findings[0].suggestion).toContain("always_on");
  });
});

describe("instruction files", () => {
  test("another name is only a note", () => {
    const result = auditFirst({ "AGENTS.md": "Be brief.\n" }, "codex,claude-code,gemini-cli");
    expect(result).toMatchObject({ kind: "instructions", dialect: "codex" });
    expect(result.findings).toMatchObject([{ rule: "file-name", severity: "note", providers: ["gemini-cli"] }]);
  });

  test("imports", () => {
    const text = "Ask @sam, or install @types/node. See @docs/a.md.\n\n`@docs/b.md`\n";
    expect(each("CLAUDE.md", text, "claude-code,copilot,codex,gemini-cli")).toEqual({
      "claude-code": [],
      copilot: [],
      codex: ["import-literal 1:39"],
      "gemini-cli": ["accidental-import 1:5", "import-literal 1:39"],
    });
    expect(each("AGENTS.md", "The entry is @src/main.ts here.\n", "codex").codex).toEqual([]);
    expect(each("AGENTS.md", "@docs/a.md\n", "codex").codex).toEqual(["import-literal 1:1"]);
  });

  test("Codex cuts at 32 KiB, counted in bytes", () => {
    const line = `${"é".repeat(15)}.\n`;
    expect(each("AGENTS.md", line.repeat(1024), "codex").codex).toEqual([]);
    expect(each("AGENTS.md", `${line.repeat(1024)}Answer in French.\n`, "codex,pi")).toEqual({
      codex: ["text-cut 1025:1"],
      pi: [],
    });
  });

  test("encodings", () => {
    expect(each("AGENTS.md", Buffer.from("Be \x93brief\x94", "latin1"), "codex").codex).toEqual(["encoding 1:4"]);
    expect(each("AGENTS.md", Buffer.from("\uFEFFBe brief", "utf16le"), "codex,cline")).toEqual({
      codex: ["encoding 1:1"],
      cline: ["encoding 1:1"],
    });
    expect(each("AGENTS.md", "\uFEFFBe brief", "codex,cursor")).toEqual({ codex: [], cursor: [] });
  });
});

test.each([
  ["**/*.{a,b}, c", ["**/*.{a,b}", "c"]],
  ["[**/*.a, '*.b']", ["**/*.a", "*.b"]],
  ["- **/*.a - *.b", ["**/*.a", "*.b"]],
  ["[id]/*.ts # routes", ["[id]/*.ts"]],
  [7, []],
])("the patterns in %j", (value, expected) => {
  expect(globsIn(value)).toEqual(expected);
});

test("braces are expanded, unless there is no end to it", () => {
  expect(withoutBraces("{a,b}/*.{c,{d,e}}")).toHaveLength(6);
  expect(withoutBraces("{a,b}".repeat(40))).toHaveLength(1);
});
