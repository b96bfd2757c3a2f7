import type { Artifact } from "../artifacts/artifact.ts";
import type { RuleId } from "./catalog.ts";

/** A smallest file that raises a rule. */
export interface Example {
  path: string;
  text: string | Buffer;
  /** What cannot be told by the text. */
  around?(artifact: Artifact): Partial<Artifact>;
}

const FIELDS = "name: demo\ndescription: Sorts notes\n";
const file = (path: string, text: Example["text"]): Example => ({ path, text });
const page = (path: string, fields: string, body = "Go."): Example => file(path, `---\n${fields}---\n${body}\n`);
const raw = (text: Example["text"]): Example => file("demo/SKILL.md", text);
const skill = (more = "", body?: string): Example => page("demo/SKILL.md", FIELDS + more, body);
const only = (fields: string): Example => page("demo/SKILL.md", fields);
const described = (text: string): Example => only(`name: demo\ndescription: ${text}\n`);
const body = (text: string): Example => skill("", text);
const agent = (more: string, text?: string): Example => page(".claude/agents/demo.md", FIELDS + more, text);
const met = (how: Partial<Artifact["file"]>): Example => ({
  ...skill(),
  around: (artifact) => ({ file: { ...artifact.file, ...how } }),
});
const servers = (server: unknown, path = ".mcp.json"): Example =>
  file(path, JSON.stringify({ mcpServers: { demo: server } }));
const hook = (event: string, handler: object = {}, matcher?: string): Example =>
  file(
    ".claude/settings.json",
    JSON.stringify({
      hooks: { [event]: [{ matcher, hooks: [{ type: "command", command: "./check.sh", ...handler }] }] },
    }),
  );
const GOOD = String(skill().text);

/** A rule with none does not depend on the provider. */
export const EXAMPLES: Partial<Record<RuleId, Example[]>> = {
  "kind-unsupported": [skill(), agent("")],
  "format-foreign": [agent(""), page(".claude/commands/demo.md", "description: Sorts\n")],
  "syntax-invalid": [],
  "file-name": [file("demo/skill.md", GOOD)],
  "file-too-large": [body("Go. ".repeat(270_000))],
  "file-ignored": [met({ ignoredBy: [".gitignore"] })],
  "file-linked": [met({ isLink: true })],
  "file-unreadable": [],
  "link-as-text": [],
  "nested-skill": [{ ...skill(), around: () => ({ nestedSkills: ["inner/SKILL.md"] }) }],
  "byte-order-mark": [raw(`\uFEFF${GOOD}`)],
  encoding: [raw(Buffer.from(`\uFEFF${GOOD}`, "utf16le"))],
  "line-endings": [raw(GOOD.replaceAll("\n", "\r"))],
  "frontmatter-missing": [raw("# Sort notes\n")],
  "frontmatter-fence": [raw(`\n${GOOD}`)],
  "yaml-invalid": [described("Sorts: fast"), described('"Tidy" notes')],
  "field-missing": [only("name: demo\n"), only("description: Sorts notes\n")],
  "field-type": [skill("argument-hint: [file]\n"), skill("metadata: internal\n"), described("2048")],
  "field-too-long": [described("a".repeat(1025)), only(`name: ${"a".repeat(65)}\ndescription: Sorts notes\n`)],
  "field-value": [only("name: a/b c\ndescription: Sorts notes\n"), agent("color: green\n")],
  "field-forbidden": [agent("color: green\n")],
  "field-ignored": [skill("disable-model-invocation: true\n"), skill("context: fork\n")],
  "field-nonstandard": [skill("version: 2\n")],
  "name-mismatch": [only("name: other\ndescription: Sorts notes\n")],
  "body-empty": [body("")],
  "description-cut": [described("Closes ticket #7")],
  "description-changed": [described("[sorts, notes]")],
  "description-truncated": [described("word ".repeat(800))],
  "claim-contradicted": [],
  "claim-invalid": [],
  "placeholder-literal": [body("Summarise $ARGUMENTS.")],
  "argument-numbering": [body("Fix issue $1."), body("Fix issue $0.")],
  "variable-literal": [body("Run ${CLAUDE_SKILL_DIR}/go.sh")],
  "shell-literal": [body("Branch: !`git branch`")],
  "mention-literal": [body("Follow @docs/style.md here.")],
  "accidental-expansion": [body("```sh\nawk '{print $1}'\n```")],
  "accidental-shell": [body("```md\nDiff: !`git diff`\n```")],
  "link-dead": [],
  "link-case": [],
  "link-outside": [],
  "install-path": [body("Run .claude/skills/demo/scripts/go.sh")],
  "foreign-tool": [body("Confirm with AskUserQuestion."), body("Call `run_shell_command`.")],
  "mcp-tool-name": [body("Call `mcp__tracker__create_issue`."), body("Call `mcp_tracker_create_issue`.")],
  "review-finding": [],
  "restriction-unenforced": [agent("disallowedTools: Bash\n")],
  "tool-unknown": [agent("tools: [NotebookEdit, Read]\n")],
  "model-unknown": [agent("model: sonnet\n")],
  "template-input": [agent("", "Open ${STAGE}/todo.md")],
  "subagent-mode": [agent("")],
  "command-fails": [page(".claude/commands/demo.md", "model: sonnet\n")],
  "arguments-dropped": [page(".claude/commands/demo.md", "argument-hint: file\n")],
  "editor-only": [page(".github/prompts/demo.prompt.md", "description: Sorts\n")],
  "activation-changed": [
    page(".cursor/rules/go.mdc", "globs: *.go\nalwaysApply: false\n"),
    page(".claude/rules/go.md", 'paths: ["*.go"]\n'),
  ],
  "globs-quoted": [page(".cursor/rules/go.mdc", 'globs: "**/*.go"\nalwaysApply: false\n')],
  "import-literal": [file("CLAUDE.md", "Follow @docs/style.md here.\n")],
  "text-cut": [body("Go on.\n".repeat(12_000)), file("AGENTS.md", "Be brief.\n".repeat(9000))],
  "setup-needed": [file("AGENTS.md", "Be brief.\n")],
  "hook-event": [hook("PreToolUse"), hook("TeammateIdle")],
  "hook-shape": [hook("PreToolUse"), hook("SessionStart")],
  "hook-type": [hook("Stop", { type: "agent", prompt: "Check." })],
  "hook-matcher": [hook("PreToolUse", {}, "Bash|NotebookEdit")],
  "hook-variable": [hook("SessionStart", { command: "$CLAUDE_PROJECT_DIR/check.sh" })],
  "hook-input": [hook("PreToolUse", { command: "jq .tool_input.command" })],
  "hook-borrowed": [hook("PreToolUse")],
  "mcp-entry": [servers({ url: "https://example.com/mcp" }, ".cursor/mcp.json"), servers({ command: "demo" })],
  "mcp-transport": [
    servers({ type: "sse", url: "https://example.com/mcp" }),
    servers({ type: "http", url: "https://example.com/mcp" }),
  ],
  "mcp-variable": [
    servers({ command: "demo", env: { KEY: "${KEY}" } }),
    servers({ command: "demo", env: { KEY: "${env:KEY}" } }, ".cursor/mcp.json"),
  ],
  "settings-wrapper": [servers({ command: "demo" })],
  "json-nonstandard": [file(".mcp.json", '{ "mcpServers": { "demo": { "command": "demo" } } } // mine')],
  "setting-ignored": [
    file(".gemini/settings.json", '{ "mcpServers": { "demo": { "command": "demo", "excludeTools": ["delete"] } } }'),
    hook("SessionStart", { async: true }),
  ],
  "timeout-unit": [hook("SessionStart", { timeout: 30 })],
  "secret-literal": [],
};
