import { describe, expect, test } from "vitest";
import { auditFirst, auditSkill } from "../support/audit.ts";
import { skill } from "../support/files.ts";

const onClaude = (rule, body, fields = "") =>
  auditSkill(skill(body, fields), { providers: "claude-code" }).findings.filter((one) => one.rule === rule);
const severities = (...args) => onClaude(...args).map(({ severity }) => severity);

describe("switches", () => {
  test("that stop both the model and the user are reported where both have an effect", () => {
    const text = skill("Go.", "disable-model-invocation: true\nuser-invocable: false\n");
    const { findings } = auditSkill(text, { providers: "claude-code,pi,qwen-code" });
    expect(findings.filter(({ rule }) => rule === "nobody-starts").flatMap(({ providers }) => providers)).toEqual([
      "claude-code",
      "qwen-code",
    ]);
  });

  test("in a sidecar that the frontmatter lacks get both remedies", () => {
    const files = { "agents/openai.yaml": "policy:\n  allow_implicit_invocation: false\n" };
    const [{ suggestion }] = auditSkill(skill(), { files, providers: "claude-code" }).findings;
    expect(suggestion).toMatch(/Set `disable-model-invocation: true`.* remove `policy.allow_implicit_invocation`/);
  });

  test.each([
    ["agent: Explore\n", "Go.", ["warning"]],
    ["agent: agent\n", "Go.", ["note"]],
    ["agent: Explore\ncontext: fork\n", "Go.", []],
    ["user-invocable: false\n", "Sort $ARGUMENTS.", ["note"]],
    ["user-invocable: false\n", "Go.", []],
  ])("%j with %j leaves something idle, or does not", (fields, body, expected) => {
    expect(severities("field-idle", body, fields)).toEqual(expected);
  });
});

describe("inline shell", () => {
  test.each([
    ["node notes.js", "", true],
    ["cat a | python3 b.py", "", true],
    ["${CLAUDE_SKILL_DIR}/run.sh", "", true],
    ["gh pr view", "Read, Bash(git *)", true],
    ["npm test -- a", "Bash(npm test)", true],
    ["git status", "", false],
    ["node --version", "", false],
    ['echo "a; node b"', "", false],
    ["node notes.js", "Bash", false],
    ["gh pr view 2>&1", "Bash(gh pr view)", false],
    ["gh pr view --json url", "Read Bash(gh pr:*)", false],
    ['bash "${CLAUDE_SKILL_DIR}/run.sh" a', "Bash(bash ${CLAUDE_SKILL_DIR}/*.sh *)", false],
  ])("%s with allowed-tools %j is refused: %s", (command, allowed, isRefused) => {
    const fields = allowed && `allowed-tools: ${allowed}\n`;
    expect(severities("shell-unapproved", `Notes: !\`${command}\``, fields)).toEqual(isRefused ? ["warning"] : []);
  });

  test("in a block is approved by the rule that the remedy gives", () => {
    const body = "```!\necho start\nnode notes.js --all\n```";
    const [{ suggestion }] = onClaude("shell-unapproved", body);
    const [, rule] = /`(Bash.*?)`/.exec(suggestion);
    expect(rule).toBe("Bash(node notes.js *)");
    expect(onClaude("shell-unapproved", body, `allowed-tools: ${rule}\n`)).toEqual([]);
  });
});

test.each([
  ["context: fork\n", "Confirm with AskUserQuestion.", true],
  ["context: fork\n", "Ask the user which folder to sort.", true],
  ["context: fork\n", "Do not ask the user anything.", false],
  ["", "Ask the user which folder to sort.", false],
  ["context: fork\nagent: Explore\n", "Save it with the Write tool.", true],
  ["context: fork\n", "Save it with the Write tool.", false],
  ["disallowed-tools: WebFetch\n", "Get the page with WebFetch.", true],
  ["disallowed-tools: WebFetch\n", "Never use WebFetch.", false],
  ["disallowed-tools: WebFetch(domain:example.com)\n", "Get the page with WebFetch.", false],
])("%j takes away what %j needs: %s", (fields, body, isWithheld) => {
  expect(severities("tool-withheld", body, fields)).toEqual(isWithheld ? ["warning"] : []);
});

test.each([
  ["Install @scope/pkg first.", ["accidental-import gemini-cli"]],
  ["Ask @alice.", ["accidental-import gemini-cli"]],
  ["Import from @/lib/notes.", ["accidental-import gemini-cli,qwen-code"]],
  ["Install `@scope/pkg`, and write to a@example.com (@alice).\n\n```\nnpm i @scope/pkg\n```", []],
  ["See @docs/style.md and @README here.", []],
  ["<!-- Never push to main. -->", ["comment-dropped claude-code"]],
  ["<!-- Do not edit: this is generated. -->\n<!-- BEGIN notes -->", []],
  ["Sort <!-- Never by size. --> them.", []],
])("the instruction text %j", (text, expected) => {
  const { findings } = auditFirst({ "AGENTS.md": `${text}\n` }, "claude-code,codex,gemini-cli,qwen-code");
  const lost = findings.filter(({ rule }) => rule === "accidental-import" || rule === "comment-dropped");
  expect(lost.map(({ rule, providers }) => `${rule} ${providers}`)).toEqual(expected);
});

test.each([
  ["", "Confirm with AskUserQuestion.", ["warning"]],
  ["tools: Read\n", "Save it with the Write tool.", ["warning"]],
  ["tools: Read, Write\n", "Save it with the Write tool.", []],
  ["tools: Read\n", "You have no access to the Write tool.", []],
])("a subagent with %j and the prompt %j lacks a tool on its own host, or does not", (fields, body, expected) => {
  const { findings } = auditFirst({ ".claude/agents/demo.md": skill(body, fields) }, "claude-code");
  expect(findings.filter(({ rule }) => rule === "tool-withheld").map(({ severity }) => severity)).toEqual(expected);
});
