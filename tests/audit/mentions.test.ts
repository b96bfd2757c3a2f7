import { expect, test } from "vitest";
import { auditFirst, auditSkill, problems } from "../support/audit.ts";
import { skill } from "../support/files.ts";

const warnings = ({ findings }) => findings.filter(({ severity }) => severity !== "note").map(({ rule }) => rule);

test.for([
  "Use the shell, but NEVER WebFetch, WebSearch, or any network access.",
  "If you are in plan mode, call ExitPlanMode only after the last step.",
  "If your host has a variant (e.g. `mcp__acme__Ask`), prefer it.",
  "Use AskUserQuestion when available.",
  "| Tool | Purpose |\n| --- | --- |\n| `web_fetch` | Gets a page |",
  "- `WebSearch`: searches a site",
  "Take the first that exists: `gate.py`, `.cursor/skills/demo/gate.py`",
  "Take the first that exists:\n\n1. `gate.py`\n2. `.cursor/skills/demo/gate.py`",
  "To debug a hook that you wrote, test with `echo $CLAUDE_PLUGIN_ROOT`.",
  "Project notes live in `log/reference/`. Read `reference/a.md`.",
  "Each project keeps its mapping in `references/a.md`.",
  "Read `references/a.md` (if present).",
  "See `/core:tdd` `references/a.md`.",
  "The `Agent` tool is unavailable to agents.",
  "It does not propagate to:\n\n- Subagents spawned via the `Agent` tool",
  "It takes the same names as the Agent tool.",
  "Run `/mcp` in Claude Code.",
  "Format:\n\n```\n~/.claude/CLAUDE.md [global]\n```",
  "A slash command may accept `$ARGUMENTS`.",
  "- Blocks: Agent, WebFetch, WebSearch",
  "Redirect WebSearch to the gatherer.",
  "Files created:\n\n- [index.md](./index.md)",
  "Ask with AskUserQuestion.\n\nIf AskUserQuestion is unavailable, ask in prose.",
  "The hook inspects every Bash tool call.",
  "### Don't\n\n- Track it with TodoWrite",
  "## See also\n\n- [Other](../other/SKILL.md)",
])("%j is a note at most", (body) => expect(warnings(auditSkill(skill(body)))).toEqual([]));

test.for([
  ["If the user did not say, ask with AskUserQuestion.", "foreign-tool"],
  ["Read `references/a.md`.", "link-dead"],
  ["Do not guess; ask with AskUserQuestion.", "foreign-tool"],
  ["Don't guess, use AskUserQuestion.", "foreign-tool"],
  ["Never guess. Ask with AskUserQuestion.", "foreign-tool"],
  ["| Step | Action |\n| --- | --- |\n| 1 | Ask with `AskUserQuestion` |", "foreign-tool"],
  ["Do not change $ARGUMENTS.", "placeholder-literal"],
  ["```bash\nmkdir ${input:name}\n```", "placeholder-literal"],
  ['```bash\nls "{args}"\n```', "placeholder-invented"],
  ["## Examples\n\nSee [one](one.md).", "link-dead"],
])("%j is a use", ([body, rule]) => expect(warnings(auditSkill(skill(body)))).toContain(rule));

test("a linked page may be a changelog, or be named after the project's file that it is about", () => {
  const audit = (path, text) => warnings(auditSkill(skill(`See [it](${path}).`), { files: { [path]: text } }));
  expect(audit("CHANGELOG.md", "- Use WebFetch for the docs.\n")).toEqual([]);
  expect(audit("references/product.md", "Put the positioning in `PRODUCT.md`.\n")).toEqual([]);
});

test("inline shell in an example is not missed where it is not run", () =>
  expect(problems(auditSkill(skill("For example:\n\n```yaml\n- Changes: !`git log`\n```")), "pi")).toEqual([]));

test("a link in a template leads to a file that is yet to be made", () => {
  const audit = (path) =>
    auditSkill(skill(`Fill in [it](${path}).`), { files: { [path]: "![Step 1](shots/1.png)\n" } });
  expect(warnings(audit("templates/report.md"))).toEqual([]);
  expect(warnings(audit("references/report.md"))).toEqual(["link-dead"]);
});

test("a skill that teaches how to write hooks has their variables as its subject", () => {
  const text =
    "---\nname: demo\ndescription: Use when writing hooks\n---\nA hook runs `${CLAUDE_PLUGIN_ROOT}/my-hook.sh`.\n";
  expect(warnings(auditSkill(text))).toEqual([]);
});

test("an argument in a path is meant, whatever program gets it", () => {
  const text = "---\nargument-hint: <name>\n---\n```sh\nsed -n '1,9p' legacy/$1/main.c\n```\n";
  expect(warnings(auditFirst({ ".claude/commands/demo.md": text }))).not.toContain("accidental-expansion");
});

test("a CLAUDE.md that imports AGENTS.md loses nothing on a host that reads AGENTS.md", () => {
  const audit = (name) => auditFirst({ "CLAUDE.md": `@${name}\n`, [name]: "Be brief.\n" });
  expect(warnings(audit("AGENTS.md"))).not.toContain("import-literal");
  expect(problems(audit("STYLE.md"), "opencode")).toContain("import-literal 1:1");
});
