import { expect, test } from "vitest";
import { testBedHost } from "../../../scripts/dev/test-bed.ts";
import { typeCommand } from "../../../scripts/hosts/commands.ts";
import { wordsOf } from "../../../scripts/hosts/model/protocol.ts";
import { withWorkspace, writeFiles } from "../../../scripts/hosts/workspace.ts";
import { converted } from "../../support/convert.ts";

const SOURCE = {
  ".claude/commands/probe.md":
    "---\ndescription: Shows: all\nargument-hint: [a] | [b]\n---\nAll: $ARGUMENTS;\nFirst: $0;\nSecond: $1;\nShell: !`echo made 42 | tr ' ' -`;\nFile: @notes/a.md\n",
};

async function typed(id, files) {
  return withWorkspace(async (workspace) => {
    writeFiles(workspace, { ...files, "notes/a.md": "The note's text.\n" });
    return (await typeCommand(testBedHost(id), workspace, "probe", ["red", "blue"])).map(wordsOf).join("\n");
  });
}

const [ALL, NUMBERED, SHELL, FILE] = ["All: red blue;", "First: red;\nSecond: blue;", "made-42", "The note's text."];
const TOLD_TO_RUN = "run `echo made 42 | tr ' ' -` and use its output";

test.each([
  ["opencode", [ALL, NUMBERED, SHELL, FILE]],
  ["gemini-cli", [ALL, "The user's input: red blue", SHELL, FILE]],
  ["qwen-code", [ALL, "The user's input: red blue", SHELL, FILE]],
  ["pi", [ALL, NUMBERED, TOLD_TO_RUN]],
  ["copilot", [ALL, NUMBERED, TOLD_TO_RUN]],
  ["cline", ["All: <the user's input>;", "red blue", TOLD_TO_RUN, FILE]],
  ["codex", ["All: <the user's input>;", "red blue", TOLD_TO_RUN]],
])("a Claude Code command works in %s", async (id, expected) => {
  const said = await typed(id, converted(SOURCE, id).written);
  for (const text of expected) expect(said).toContain(text);
});

test("a Pi template works in Claude Code, and its price stays a price", async () => {
  const { written } = converted(
    { ".pi/prompts/probe.md": "All: $@;\nFirst: $1;\nSecond: $2;\n\nIt costs $1 per seat.\n" },
    "claude-code",
  );
  const said = await typed("claude-code", written);
  for (const text of [ALL, NUMBERED, "It costs $1 per seat."]) expect(said).toContain(text);
});
