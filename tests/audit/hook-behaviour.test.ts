import { describe, expect, test } from "vitest";
import { audit, found, inScript, SCRIPT, warned } from "../support/hooks.ts";

describe("a hook's input", () => {
  test.for([
    ["sh", "f=$(jq -r '.tool_input.file_path // empty')"],
    ["sh", `f=$(grep -o '"file_path":"[^"]*"')`],
    ["py", 'd = json.load(sys.stdin)\nf = d.get("tool_input", {}).get("file_path", "")\nos.path.exists(f)'],
    ["js", "const d = JSON.parse(fs.readFileSync(0));\nconst f = d.tool_input?.file_path;\npath.join(f);"],
    ["js", "const { tool_input } = JSON.parse(fs.readFileSync(0));\nconst { file_path } = tool_input;"],
  ])("the path of an edit is missed where it has another key: %s %s", ([ending, text]) => {
    expect(warned(inScript("PreToolUse", "Edit|Write", ending, text), "hook-input")).toBe("codex copilot");
  });

  test.for([
    ["Bash", "jq -r .tool_input.command", ""],
    ["Edit", "jq -r '.tool_input.file_path // .tool_input.path'", "codex"],
    ["Edit", "jq -r '.tool_input.file_path // .tool_input.path // .tool_input.command' | grep 'Update File'", ""],
    ["Edit", "jq -r .file_path", "claude-code codex copilot gemini-cli qwen-code"],
    ["Bash", "jq -r .tool_input.file_path", "claude-code codex copilot gemini-cli qwen-code"],
    ["Bash", `[ "$(jq -r .tool_name)" = "Bash" ]`, "gemini-cli qwen-code"],
    ["Bash", "jq -r .tool_name >> log", ""],
    ["Bash", 'case "$(jq -r .tool_name)" in Edit|Bash) date;; esac', "gemini-cli qwen-code"],
    ["Bash", "jq -r .tool_name >> log\ngrep -E '(Zsh|Bash|Fish)' notes", ""],
    ["Bash", "jq -r .toolInput", "claude-code codex copilot gemini-cli qwen-code"],
    ["Edit", 'prettier --write "$CLAUDE_FILE_PATHS"', "claude-code codex copilot gemini-cli qwen-code"],
    ["Bash", 'TOOL_INPUT=$(head -1); test -n "$TOOL_INPUT"', ""],
  ])("%s: %s", ([matcher, command, providers]) => {
    expect(warned(audit("PreToolUse", matcher, command), "hook-input")).toBe(providers);
  });

  test.for([
    ["Bash", "sh", "jq -r .tool_input.cmd"],
    ["Bash", "sh", "jq -r .input.command"],
    ["Bash", "sh", '[ "$(jq -r .tool)" = "Bash" ]'],
    ["Edit", "py", 'd = json.load(sys.stdin)\nf = d.get("tool_input", {}).get("filePath")'],
    ["Edit", "js", "const f = JSON.parse(fs.readFileSync(0)).tool_input?.filename;"],
  ])("a key that no tool sends is missed at home too: %s %s %s", ([matcher, ending, text]) => {
    expect(warned(inScript("PreToolUse", matcher, ending, text), "hook-input")).toContain("claude-code");
  });

  test.for([
    "jq -r .tool_input.description",
    "jq -r .tool settings.json",
    "jq -r '.tool_input.cmd // .tool_input.command'",
  ])("%s is sound", (text) => {
    expect(warned(audit("PreToolUse", "Bash", text), "hook-input")).toBe("");
  });

  test.for([
    'echo "$TOOL_INPUT" | jq -r .command',
    'c=$(jq -r .file_path <<< "$TOOL_INPUT")',
    `echo "$TOOL_INPUT" | python3 -c 'import json,sys; print(json.load(sys.stdin)["command"])'`,
  ])("the variable is blamed, and no key: %s", (command) => {
    expect(found(audit("PreToolUse", "Bash", command), "hook-input").map(({ message }) => message)).toEqual([
      expect.stringContaining("$TOOL_INPUT"),
    ]);
  });

  test("a comment reads nothing", () => {
    const result = inScript("PreToolUse", "Edit", "sh", "# jq -r .tool_input.file_path\ndate >> log\n");
    expect(warned(result, "hook-input")).toBe("");
  });

  test("the remedy is the provider's own key", () => {
    const [finding] = found(audit("PreToolUse", "Write", "jq -r .tool_input.file_path"), "hook-input");
    expect(JSON.stringify(finding)).toMatch(/Update File.*tool_input\.path|tool_input\.path.*Update File/);
  });
});

describe("a hook's reply", () => {
  const deny = { hookSpecificOutput: { hookEventName: "PreToolUse", permissionDecision: "deny" } };
  const context = { hookSpecificOutput: { hookEventName: "SessionStart", additionalContext: "Notes" } };

  test.for([
    ["SessionStart", "echo Notes are in the archive", "copilot cursor gemini-cli"],
    ["SessionStart", "git status --short", "copilot cursor gemini-cli"],
    ["SessionStart", "echo started >> log", ""],
    ["SessionStart", "echo Installing; npm install", ""],
    ["SessionStart", `echo '${JSON.stringify(context)}'`, "copilot"],
    ["PostToolUse", "echo Done editing", ""],
    ["PreToolUse", "echo checked", "cursor"],
    ["PreToolUse", `echo '${JSON.stringify(deny)}'`, "gemini-cli"],
    ["PreToolUse", `echo '${JSON.stringify({ ...deny, decision: "block" })}'`, ""],
    ["PreToolUse", "if grep -q sudo; then echo No >&2; exit 2; fi", ""],
    ["PreToolUse", "if grep -q sudo; then exit 2; fi", "codex gemini-cli qwen-code"],
    ["PreToolUse", "npm run lint || exit 2", ""],
    ["PreToolUse", "grep -q sudo && { echo No >&2; exit 2; }", "copilot"],
    [
      "PreToolUse",
      "if grep -q sudo; then echo Blocked >&2; exit 1; fi",
      "claude-code codex cursor gemini-cli qwen-code",
    ],
    ["PreToolUse", "command -v jq >/dev/null || exit 1", ""],
    ["PreToolUse", "if grep -q sudo; then echo Warning: sudo >&2; exit 1; fi", "copilot"],
    ["PreToolUse", `echo Checking; echo '{"decision":"block"}'`, "claude-code codex gemini-cli qwen-code"],
    ["Stop", "npm test >&2 || exit 2", "copilot"],
  ])("%s: %s", ([event, command, providers]) => {
    expect(warned(audit(event, undefined, command), "hook-reply")).toBe(providers);
  });

  test("an exit for input that cannot be parsed is not taken for a block", () => {
    const text =
      'try:\n  d = json.load(sys.stdin)\nexcept ValueError:\n  print("rejected", file=sys.stderr)\n  sys.exit(1)\n';
    expect(warned(inScript("PreToolUse", "Bash", "py", text), "hook-reply")).toBe("");
  });

  test("nothing is expected of a hook in the background", () => {
    expect(warned(audit("SessionStart", undefined, "echo Hello there", {}, { async: true }), "hook-reply")).toBe("");
  });
});

describe("a hook's folder and limits", () => {
  const guard = { "guard.sh": "#!/bin/sh\necho No >&2\nexit 2\n" };

  test("a guard with a relative path is lost where hooks leave the root", () => {
    expect(warned(audit("PreToolUse", "Bash", "sh guard.sh", guard), "hook-folder")).toBe("claude-code codex");
    for (const command of ['sh "$CLAUDE_PROJECT_DIR"/guard.sh', 'cd "$CLAUDE_PROJECT_DIR" && sh guard.sh'])
      expect(warned(audit("PreToolUse", "Bash", command, guard), "hook-folder")).toBe("");
  });

  test.for([
    ["PreToolUse", "python3 guard.py", "blocks every time"],
    ["Stop", "python3 log.py", "blocks every time"],
    ["PreToolUse", "bash guard.sh", "lets everything pass."],
    ["PreToolUse", "sh guard.sh", "pass or blocks"],
  ])("%s: where %s finds no script, it %s", ([event, command, outcome]) => {
    const files = { ...guard, "guard.py": "sys.exit(2)\n", "log.py": "pass\n" };
    expect(found(audit(event, undefined, command, files), "hook-folder")[0].message).toContain(outcome);
  });

  test("any other hook with one gets a note", () => {
    const result = audit("Stop", undefined, "sh log.sh", { "log.sh": "date >> log\n" });
    expect([found(result, "hook-folder").length, found(result, "hook-folder", "note").length]).toEqual([0, 1]);
  });

  test("long context is cut", () => {
    const printing = (length) => inScript("SessionStart", undefined, "sh", `cat <<EOF\n${"x".repeat(length)}\nEOF\n`);
    expect([9000, 11_000].map((length) => warned(printing(length), "hook-limit"))).toEqual(["", "claude-code codex"]);
  });

  test("a test run with no timeout gets a note where the default is shorter", () => {
    const noted = (more) => found(audit("Stop", undefined, "npm test", {}, more), "hook-limit", "note");
    expect(
      noted({})
        .flatMap(({ providers }) => providers)
        .sort(),
    ).toEqual(["copilot", "gemini-cli"]);
    expect(noted({ timeout: 300 })).toEqual([]);
  });
});

describe("how a hook's script starts", () => {
  test.for([
    ["sh", 'cd "$CLAUDE_PROJECT_DIR"', "codex"],
    ["sh", 'cat "${GEMINI_PROJECT_DIR}/notes"', "claude-code codex copilot"],
    ["sh", 'cd "${CLAUDE_PROJECT_DIR:-.}"', ""],
    ["sh", '[ -n "$CLAUDE_PROJECT_DIR" ] && cd "$CLAUDE_PROJECT_DIR"', ""],
    ["sh", "# in $CLAUDE_PROJECT_DIR", ""],
    ["py", 'root = os.environ["CLAUDE_PROJECT_DIR"]', "codex"],
    ["py", 'root = os.environ.get("CLAUDE_PROJECT_DIR", ".")', ""],
    ["js", 'path.join(process.env.CLAUDE_PROJECT_DIR, "notes");', "codex"],
    ["js", "const root = process.env.CLAUDE_PROJECT_DIR || process.cwd();", ""],
    ["sh", 'echo "export A=1" >> "$CLAUDE_ENV_FILE"', "codex copilot gemini-cli qwen-code"],
  ])("its variables: %s %s", ([ending, text, providers]) => {
    const command = `${{ sh: "bash", py: "python3", js: "node" }[ending]} hook.${ending}`;
    expect(warned(audit("SessionStart", undefined, command, { [`hook.${ending}`]: text }), "hook-variable")).toBe(
      providers,
    );
  });

  test.for([
    ["./.claude/hook.sh", false],
    ['"./.claude/hook.sh" now', false],
    [`${SCRIPT}.sh`, true],
    ["true && ./.claude/hook.sh", true],
  ])("whether %s needs the execute bit on Copilot: %s", ([command, isNeeded]) => {
    const providers = warned(audit("Stop", undefined, command, { ".claude/hook.sh": "#!/bin/sh\n:\n" }), "script-mode");
    expect([providers.includes("claude-code"), providers.includes("copilot")]).toEqual([true, isNeeded]);
  });

  test("a script that is given to another language's interpreter is not read as either", () => {
    const files = { "a.py": '#!/usr/bin/env python3\nall=(1, 2)\nprint("Notes")\n' };
    const { findings } = audit("SessionStart", undefined, "sh a.py", files);
    expect(findings.flatMap(({ rule }) => (/^script-|^hook-reply/.test(rule) ? rule : []))).toEqual(["script-shebang"]);
  });
});
