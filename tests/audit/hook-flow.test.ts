import { describe, expect, test } from "vitest";
import { audit, found, inScript, SCRIPT, warned } from "../support/hooks.ts";

const LOSE_TEXT = "copilot cursor gemini-cli";
const NEED_REASON = "codex gemini-cli qwen-code";
const IGNORE_EXIT_1 = "claude-code codex cursor gemini-cli qwen-code";

const atStart = (ending, text) => warned(inScript("SessionStart", undefined, ending, text), "hook-reply");
const beforeTool = (ending, text) => warned(inScript("PreToolUse", "Bash", ending, text), "hook-reply");

describe("text for the model", () => {
  test.for([
    ["sh", 'x="Branch: $(git branch)"\necho "$x"'],
    ["sh", 'x=$(git status --short | head -5)\nprintf "%s\\n" "$x"'],
    ["sh", "date"],
    ["sh", 'echo "$(cat NOTES.md)"'],
    ["sh", "say() {\n  echo Notes are here\n}\nsay"],
    ["sh", "exec 3>&1 >log\necho Notes are here >&3"],
    ["sh", "{ echo started; } >> log\necho Notes are here"],
    ["sh", "cat <<EOF\nIt's in the archive\nEOF"],
    ["py", 'print(open("NOTES.md").read())'],
    ["py", 'with open("NOTES.md") as f:\n    print(f.read())'],
    ["py", 'def main():\n    text = f"Today is {day}"\n    sys.stdout.write(text)\n\nmain()'],
    ["js", 'console.log(fs.readFileSync("NOTES.md", "utf8"));'],
    ["js", 'fs.writeSync(1, "Notes are here");'],
  ])("is printed by %s %j", ([ending, text]) => {
    expect(atStart(ending, text)).toBe(LOSE_TEXT);
  });

  test.for([
    ["sh", '{\n  echo "Started in ${PWD}"\n  date\n} >> log'],
    ["sh", "(\n  echo Started\n) > log 2>&1"],
    ["sh", "for f in *; do\n  echo Found $f\ndone > list"],
    ["sh", "while read -r f; do echo Found $f; done < list | logger"],
    ["sh", "if true; then\n  echo Started\nfi >&2"],
    ["sh", "case $1 in\n  a) echo One;;\n  *) echo Other;;\nesac >> log"],
    ["sh", "exec >> log 2>&1\necho Started"],
    ["sh", "exec &> /dev/null\necho Started"],
    ["sh", "name() {\n  echo some name\n}\nx=$(name)\nname >> log"],
    ["sh", 'input=$(cat)\necho "$input"'],
    ["sh", 'x=$(make-reply)\necho "$x"'],
    ["sh", "cat reply.json"],
    ["sh", "git branch -D old"],
    ["sh", "printf '\\a'"],
    ["py", 'sys.stdout = open("log", "a")\nprint("Started")'],
    ["sh", "cat > notes <<EOF\necho Notes are here\nEOF"],
    ["py", 'print("Started",\n      file=sys.stderr)'],
    ["py", 'with open("log", "a") as log:\n    print("Started", file=log)'],
    ["py", "print(build_reply())"],
    ["js", "console.log(JSON.stringify(reply));"],
  ])("is not printed by %s %j", ([ending, text]) => {
    expect(atStart(ending, text)).toBe("");
  });
});

describe("the reason for an exit with 2", () => {
  test.for([
    ["sh", "command -v jq >/dev/null || { echo No jq >&2; exit 0; }\nif grep -q sudo; then exit 2; fi"],
    ["sh", "if grep -q sudo; then exit 2; fi\necho Checked >&2"],
    ["sh", "if grep -q rm; then echo No >&2; exit 2; fi\nif grep -q sudo; then exit 2; fi"],
    ["sh", "exec 2>/dev/null\nif grep -q sudo; then echo No >&2; exit 2; fi"],
    ["sh", "npm test >/dev/null 2>&1 || exit 2"],
    [
      "py",
      'try:\n    d = load()\nexcept OSError:\n    print("Bad", file=sys.stderr)\n    sys.exit(0)\nif d:\n    sys.exit(2)',
    ],
    ["js", 'if (!d) {\n  console.error("Bad");\n  process.exit(0);\n}\nprocess.exit(d.bad ? 2 : 0);'],
  ])("is missing in %s %j", ([ending, text]) => {
    expect(beforeTool(ending, text)).toBe(NEED_REASON);
  });

  test.for([
    ["sh", 'deny() {\n  echo "$1" >&2\n  exit 2\n}\nif grep -q sudo; then deny No; fi'],
    ["sh", 'if grep -q sudo; then echo No >&2; bad=1; fi\nif [ -n "$bad" ]; then exit 2; fi'],
    ["sh", "if grep -q sudo; then\n  cat >&2 <<EOF\nDon't\nEOF\n  exit 2\nfi"],
    ["sh", "if grep -q sudo; then\n  {\n    echo No\n  } >/dev/stderr\n  exit 2\nfi"],
    ["sh", "exec 1>&2\nif grep -q sudo; then echo No; exit 2; fi"],
    ["sh", 'if grep -q sudo; then echo -e "\\033[31mNo" >&2; exit 2; fi'],
    ["sh", "exec 1>&2\nif grep -q sudo; then explain; exit 2; fi"],
    ["sh", "trap 'echo No >&2' EXIT\nif grep -q sudo; then exit 2; fi"],
    ["sh", "npm test\nif [ $? -ne 0 ]; then exit 2; fi"],
    ["js", 'if (bad) {\n  fs.writeSync(2, "No");\n  process.exit(2);\n}'],
    ["js", 'function deny(why) {\n  process.stderr.write(why);\n  process.exitCode = 2;\n}\nif (bad) deny("No");'],
    ["py", 'if bad:\n    os.write(2, b"No")\n    sys.exit(2)'],
    ["py", 'if bad:\n    click.echo("No", err=True)\n    sys.exit(2)'],
    ["py", 'if bad:\n    logger.error("No")\n    sys.exit(2)'],
    [
      "py",
      'def main():\n    if bad:\n        print("No", file=sys.stderr)\n        return 2\n    return 0\nsys.exit(main())',
    ],
  ])("is given in %s %j", ([ending, text]) => {
    expect(beforeTool(ending, text)).toBe("");
  });
});

describe("an exit with 1", () => {
  test.for([
    ["py", 'if "sudo" in command:\n    sys.exit("Blocked: no sudo")'],
    ["py", 'FAIL = 1\nif bad:\n    print("Blocked", file=sys.stderr)\n    sys.exit(FAIL)'],
    ["js", 'if (bad) throw new Error("Blocked: no sudo");'],
    ["sh", 'die() { echo "$1" >&2; exit 1; }\nif grep -q sudo; then die "Not allowed"; fi'],
    ["sh", 'if grep -q secret; then\n  echo "Access denied" >&2\n  exit 1\nfi'],
  ])("is meant to block in %s %j", ([ending, text]) => {
    expect(beforeTool(ending, text)).toBe(IGNORE_EXIT_1);
  });

  test.for([
    ["py", 'BLOCK = 2\nif a:\n    print("Blocked", file=sys.stderr)\n    sys.exit(BLOCK)\nif b:\n    sys.exit(1)'],
    ["py", 'class Code:\n    BLOCK = 2\nif a:\n    print("Blocked", file=sys.stderr)\n    sys.exit(Code.BLOCK)'],
    ["sh", 'readonly BLOCK=2\nif grep -q sudo; then echo Blocked >&2; exit "$BLOCK"; fi'],
    ["sh", 'if ! cat >> log; then\n  echo "log: permission denied" >&2\n  exit 1\nfi'],
    ["sh", 'command -v jq >/dev/null || { echo "Cannot look for dangerous commands" >&2; exit 1; }'],
    ["py", 'if not os.access(log, os.W_OK):\n    sys.exit("Permission denied")'],
  ])("is not in %s %j", ([ending, text]) => {
    expect(beforeTool(ending, text)).toBe("");
  });

  test.for([
    ['set -e\nhit=$(echo "$c" | grep sudo)\nexit 0', "copilot"],
    ["#!/bin/bash -e\ngrep -q sudo\nexit 0", "copilot"],
    ['set -euo pipefail\nhit=$(echo "$c" | grep sudo | head -1)', "copilot"],
    ['set -e\nhit=$(echo "$c" | grep sudo | head -1)', ""],
    ['set -e\nhit=$(echo "$c" | grep sudo || true)', ""],
    ['set -e\nhit=$(echo "$c" | grep sudo) || true', ""],
    ["set -e\nif grep -q sudo; then touch seen; fi", ""],
    ["set -e\nset +e\ngrep -q sudo\nexit 0", ""],
    [`set -e\nc=$(grep -o '"command":"[^"]*"')`, ""],
  ])("follows a search that finds nothing in %j: %s", ([text, providers]) => {
    expect(beforeTool("sh", text)).toBe(providers);
  });
});

describe("a guard that is dead on its own tool", () => {
  const guard = { ".claude/hook.sh": "if grep -q sudo; then echo No >&2; exit 2; fi\n" };
  const started = (rest, more) => audit("PreToolUse", "Bash", `bash ${SCRIPT}.sh${rest}`, guard, more);

  test.for([" || true", "; exit 0", " 2>&1 | tee log"])("because of %j", (rest) => {
    expect(warned(started(rest), "hook-reply")).toContain("claude-code");
  });

  test.for(["", " && true", " || exit 2", "; exit $?"])("but not because of %j", (rest) => {
    expect(warned(started(rest), "hook-reply")).toBe("");
  });

  test("because it exits from a subshell", () => {
    const command = "grep -q sudo && (echo No >&2; exit 2) || exit 0";
    expect(warned(audit("PreToolUse", "Bash", command), "hook-reply")).toContain("claude-code");
  });

  test("because it runs in the background", () => {
    const result = started("", { async: true });
    expect(warned(result, "hook-reply")).toBe("claude-code codex qwen-code");
    expect(found(result, "hook-reply")[0].message).toContain("background");
  });
});

test.for([
  '"',
  "$(",
  "{ ",
  "( ",
  "if ",
  "f() ",
  "a | ",
  "<<a ",
  "[[ ",
  "print(",
  "x = ",
  "`",
  "\n ",
  "echo $a |",
  "a && ",
])("a long run of %j takes no time", (run) => {
  const long = run.repeat(200_000 / run.length);
  const started = process.cpuUsage();
  for (const ending of ["sh", "py", "js"]) beforeTool(ending, long);
  expect(process.cpuUsage(started).user).toBeLessThan(5_000_000);
});
