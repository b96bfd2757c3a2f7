import { describe, expect, test } from "vitest";
import { auditFirst, auditSkill, problems } from "../support/audit.ts";
import { link, skill } from "../support/files.ts";

const on = (provider, body, { frontmatter, files } = {}) =>
  problems(auditSkill(skill(body, frontmatter), { files }), provider);
const block = (language, text) => `\`\`\`${language}\n${text}\n\`\`\``;

describe("syntax that the author relies on", () => {
  test.for([
    ["Summarise $ARGUMENTS.", "placeholder-literal 5:11"],
    ["Open $ARGUMENTS[0].", "placeholder-literal 5:6"],
    ["Fix issue $0.", "placeholder-literal 5:11"],
    [block("sh", "gh issue view $ARGUMENTS"), "placeholder-literal 6:15"],
    ["Branch: !`git branch`", "shell-literal 5:9"],
    [block("!", "git status"), "shell-literal 5:1"],
    ["Follow @docs/style.md here.", "mention-literal 5:8"],
    ["Run `${CLAUDE_SKILL_DIR}/go.sh`.", "variable-literal 5:6"],
  ])("%j stays literal on Codex only", ([body, expected]) => {
    expect(on("codex", body)).toEqual([expected]);
    expect(on("claude-code", body)).toEqual([]);
  });

  test("a named argument counts only if it is declared", () => {
    expect(on("pi", "Open $file.", { frontmatter: "arguments: [file]\n" })).toEqual(["placeholder-literal 6:6"]);
    expect(on("pi", "Open $file.")).toEqual([]);
  });

  test("counting from one is wrong where the host counts from zero, and the reverse", () => {
    expect([on("claude-code", "Fix issue $1."), on("opencode", "Fix issue $1.")]).toEqual([
      ["argument-numbering 5:11"],
      [],
    ]);
    expect(on("opencode", "Move $0 to $1.")).toEqual(["argument-numbering 5:6"]);
  });

  test("a plugin's variable works only in a plugin", () => {
    const text = skill("Run `${CLAUDE_PLUGIN_ROOT}/go.sh`.");
    expect(problems(auditSkill(text), "claude-code")).toEqual(["variable-literal 5:6"]);
    const inPlugin = auditFirst({ "skills/demo/SKILL.md": text, ".claude-plugin/plugin.json": "{}" });
    expect(problems(inPlugin, "claude-code")).toEqual([]);
  });

  test("is reported once, with its other lines", () => {
    const { findings } = auditSkill(skill("$ARGUMENTS\n\n$ARGUMENTS\n\n$ARGUMENTS"), { providers: "codex,pi" });
    expect(findings).toMatchObject([
      { line: 5, providers: ["codex", "pi"], message: expect.stringContaining("lines 7 and 9") },
    ]);
  });

  test.for([
    "It costs $5 per seat.",
    "Escape it as \\$ARGUMENTS.",
    "Install @scope/package, and mail a@example.com.",
    "Done!`x` is set.",
    block("python", "@app.route('/')\ndef f(): pass"),
    block("markdown", "Review $ARGUMENTS"),
    block("sh", 'log() { echo "$1"; }'),
    block("json", '{ "command": "${CLAUDE_PLUGIN_ROOT}/hook.sh" }'),
  ])("is not in %j", (body) => expect(on("codex", body)).toEqual([]));
});

describe("text that is expanded by accident", () => {
  test.for([
    [block("sh", "awk '{s += $1}'"), "accidental-expansion 6:12"],
    [block("sql", "SELECT * FROM t WHERE id = $1"), "accidental-expansion 6:28"],
    ["It costs $5 per seat.", "accidental-expansion 5:10"],
    [block("markdown", "Diff: !`git diff`"), "accidental-shell 6:7"],
  ])("%j", ([body, expected]) => expect(on("claude-code", body)).toEqual([expected]));

  test("follows each host's own pattern", () => {
    expect([on("claude-code", "The fee is $1.50."), on("opencode", "The fee is $1.50.")]).toEqual([
      [],
      ["accidental-expansion 5:12"],
    ]);
    expect([on("claude-code", "A $500 budget."), on("claude-code", "Pay \\$5.")]).toEqual([[], []]);
  });

  test("is safe in a linked file, where a placeholder is not filled in either", () => {
    const files = { "more.md": `${block("sh", "awk '{print $1}'")}\n\nUse $ARGUMENTS.\n` };
    expect(on("claude-code", "See [more](more.md).", { files })).toEqual(["placeholder-literal 5:5"]);
  });
});

describe("references to files", () => {
  const files = { "references/terms.md": "Terms.\n", "forms.md": "Forms.\n", "my notes.md": "Notes.\n" };

  test.for([
    ["See [terms](references/gone.md).", "link-dead 5:13"],
    ["See [terms][t].\n\n[t]: gone.md", "link-dead 7:6"],
    ["See `references/gone.md`.", "link-dead 5:6"],
    ["See [terms](References/terms.md#top).", "link-case 5:13"],
    ["To fill a form, read FORMS.md first.", "link-case 5:22"],
    ["See [other](../other/SKILL.md).", "link-outside 5:13"],
    ["See [mine](/Users/me/notes.md).", "link-outside 5:12"],
    ["Run `.claude/skills/demo/scripts/go.sh`.", "install-path 5:6"],
  ])("%j", ([body, expected]) => expect(on("codex", body, { files })).toEqual([expected]));

  test.for([
    "See [notes](my%20notes.md), [again](<my notes.md>) and [the folder](references/).",
    "See [back in](../demo/forms.md).",
    "See [site](https://example.com/a.md), [route](/docs/a), [top](#top) and [mail](mailto:a@example.com).",
    "Cite as [title](URL), or [file](path/to/file.md), or [page]({slug}.md).",
    "Write `[text](gone.md)` for a link.",
    "Call handlers[kind](event.data) next.",
    "Edit the project's `src/index.ts` and `scripts/build.sh`.",
    "Long material goes elsewhere, e.g. `references/api.md`.",
    "<!-- [old](gone.md) -->",
  ])("%j is fine", (body) => expect(on("codex", body, { files })).toEqual([]));

  test("are followed through linked pages, loops included, and not into pages that nothing links to", () => {
    const pages = { "a.md": "[b](sub/b.md)", "sub/b.md": "[a](../a.md)\n[x](gone.md)", "unlinked.md": "[x](gone.md)" };
    const { findings } = auditSkill(skill("Read `a.md`."), { files: pages });
    expect(findings).toMatchObject([{ rule: "link-dead", file: "demo/sub/b.md", line: 2 }]);
  });

  test("are never read through a link that leaves the skill", () => {
    const result = auditFirst({
      "demo/SKILL.md": skill("See [it](it.md)."),
      "demo/it.md": link("../secret.md"),
      "secret.md": "Use WebFetch.",
    });
    expect(problems(result, "pi")).toEqual(["link-outside 5:10"]);
  });
});

test("a long body is cut where the host gives its model only so much", () => {
  const steps = "Sort the next note.\n".repeat(600);
  expect([on("cline", steps), on("claude-code", steps), on("cline", steps.slice(0, 6000))]).toEqual([
    [expect.stringMatching(/^text-cut /)],
    [],
    [],
  ]);
});

test("positions hold with CRLF line ends", () => {
  const text = skill(`${block("md", "[x](gone.md)")}\n\n[y](gone.md)`).replaceAll("\n", "\r\n");
  expect(problems(auditSkill(text), "codex")).toEqual(["link-dead 9:5"]);
});
