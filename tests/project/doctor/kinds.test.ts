import { describe, expect, test } from "vitest";
import { doctor, skillNamed, statuses, troubles } from "./support.ts";

const agent = (extra = "") =>
  `---\nname: reviewer\ndescription: Reviews code\n${extra}---\nReview the change with care.\n`;
const hooks = (command, matcher = "Bash") =>
  JSON.stringify({ hooks: { PreToolUse: [{ matcher, hooks: [{ type: "command", command }] }] } });

describe("instructions", () => {
  test("are one item a folder, whatever the files are called", () => {
    const found = doctor({ "AGENTS.md": "Be brief.\n", "CLAUDE.md": "@AGENTS.md\n" }, "claude-code,codex,gemini-cli");
    expect(found.items.map(statuses)).toEqual([{ "claude-code": "loaded", codex: "loaded", "gemini-cli": "missing" }]);
    expect(found.problems.map(({ mend }) => mend)).toEqual(["Put the line `@AGENTS.md` in `GEMINI.md`."]);
    expect(found.items[0].providers["claude-code"].sightings[0]).toMatchObject({
      path: "AGENTS.md",
      state: "passed-over",
      reason: "It reads `CLAUDE.md` instead.",
    });
  });

  test("are found under a name that the settings give", () => {
    const settings = '{"context":{"fileName":["AGENTS.md"]}}';
    expect(doctor({ "AGENTS.md": "Be brief.\n", ".gemini/settings.json": settings }, "gemini-cli").problems).toEqual(
      [],
    );
  });

  test("in a subfolder are passed over for a CLAUDE.md above, on the host that does so", () => {
    const files = {
      "CLAUDE.md": "Top.\n",
      "AGENTS.md": "Top.\n",
      "api/AGENTS.md": "Api.\n",
      "docs/CONTEXT.md": "Terms.\n",
    };
    const found = doctor(files, "claude-code,codex");
    expect(found.items.map(({ folder }) => folder)).toEqual([".", "api"]);
    expect(statuses(found.items[1])).toEqual({ "claude-code": "missing", codex: "elsewhere" });
  });

  test("that share one allowance are added up", () => {
    const text = "A line of text.\n".repeat(1100);
    expect(troubles(doctor({ "AGENTS.md": text }, "codex"))).toEqual([]);
    expect(troubles(doctor({ "AGENTS.md": text, "api/AGENTS.md": text }, "codex,pi"))).toEqual([
      "warning over-budget codex",
    ]);
  });
});

test("a subagent that keeps a host from starting, even beside a good copy", () => {
  const found = doctor(
    {
      ".opencode/agents/reviewer.md": agent("color: green\n"),
      ".opencode/agent/reviewer.md": agent(),
      ".claude/agents/reviewer.md": agent("color: green\n"),
    },
    "claude-code,opencode",
  );
  expect(found.items.map(statuses)).toEqual([{ "claude-code": "loaded", opencode: "broken" }]);
  expect(found.problems).toMatchObject([
    { type: "broken", severity: "error", paths: [".opencode/agents/reviewer.md"] },
  ]);
});

test("pages among the subagents are no misses", () => {
  expect(
    troubles(
      doctor({ ".claude/agents/README.md": "# Agents\n", ".claude/agents/notes.md": "Notes.\n" }, "claude-code,codex"),
    ),
  ).toEqual([]);
});

test("converted copies of a command are one item, also as a skill", () => {
  const found = doctor(
    {
      ".claude/commands/git/commit.md": "Commit it.\n",
      ".gemini/commands/git/commit.toml": 'prompt = "Commit it."\n',
      ".pi/prompts/git-commit.md": "Commit it.\n",
      ".agents/skills/git-commit/SKILL.md": skillNamed("git-commit"),
    },
    "claude-code,codex,gemini-cli,pi",
  );
  expect(found.problems).toEqual([]);
  const [skill, command] = found.items;
  expect([skill.providers["claude-code"].as, command.providers.codex.as]).toEqual(["command", "skill"]);
  expect(command.providers["gemini-cli"].sightings[0]).toMatchObject({
    name: "git:commit",
    activation: { mode: "manual" },
  });
});

test("an unrelated subagent of the same name does not stand for a skill", () => {
  const found = doctor(
    { ".claude/agents/reviewer.md": agent(), ".agents/skills/reviewer/SKILL.md": skillNamed("reviewer") },
    "claude-code",
  );
  expect(troubles(found)).toEqual(["error missing claude-code"]);
});

test("a rule's activation, and a rule with the wrong ending", () => {
  const rule = "---\nglobs: src/**/*.ts\nalwaysApply: false\n---\nUse types.\n";
  const found = doctor(
    { ".cursor/rules/types.mdc": rule, ".cursor/rules/wrong.md": rule, ".cursor/rules/notes.md": "Notes.\n" },
    "codex,cursor",
  );
  expect(found.items.map(statuses)).toEqual([
    { codex: "unsupported", cursor: "loaded" },
    { codex: "unsupported", cursor: "missing" },
  ]);
  expect(found.items[0].providers.cursor.sightings[0].activation).toEqual({ mode: "glob", globs: ["src/**/*.ts"] });
  expect(found.problems[0].mend).toContain("`*.mdc`");
});

describe("a hook in two files", () => {
  const claude = hooks('"$CLAUDE_PROJECT_DIR"/check.sh --token hunter2');
  const cursor = (command) => JSON.stringify({ version: 1, hooks: { preToolUse: [{ matcher: "Shell", command }] } });

  test("runs twice on a host that reads both, and is not quoted", () => {
    const found = doctor(
      { ".claude/settings.json": claude, ".cursor/hooks.json": cursor("./check.sh --token hunter2") },
      "claude-code,cursor",
    );
    expect(troubles(found)).toEqual(["warning hook-runs-twice cursor"]);
    expect(found.problems[0].mend).toBe("Remove it from `.cursor/hooks.json:1`.");
    expect(JSON.stringify(found)).not.toContain("hunter2");
  });

  test("does not where the command or the tool differs, or the host drops repeats", () => {
    expect(
      troubles(doctor({ ".claude/settings.json": claude, ".cursor/hooks.json": cursor("./other.sh") }, "cursor")),
    ).toEqual([]);
    expect(
      troubles(
        doctor(
          { ".claude/settings.json": hooks("a.sh"), ".claude/settings.local.json": hooks("a.sh", "Read") },
          "copilot",
        ),
      ),
    ).toEqual([]);
    expect(
      troubles(doctor({ ".claude/settings.json": claude, ".claude/settings.local.json": claude }, "claude-code")),
    ).toEqual([]);
  });
});

describe("MCP servers", () => {
  const servers = JSON.stringify({ mcpServers: { db: { command: "db" }, web: { command: "web" } } });

  test("are items one by one", () => {
    const found = doctor(
      { ".mcp.json": servers, ".codex/config.toml": '[mcp_servers.db]\ncommand = "db"\n' },
      "claude-code,cline,codex",
    );
    expect(found.items.map(statuses)).toEqual([
      { "claude-code": "loaded", cline: "unsupported", codex: "loaded" },
      { "claude-code": "loaded", cline: "unsupported", codex: "missing" },
    ]);
    expect(found.problems.map(({ mend }) => mend)).toEqual([
      "Run `skill-portability convert .mcp.json --kind mcp --to codex`.",
    ]);
  });

  test("that are switched off are not missed", () => {
    const found = doctor(
      { ".codex/config.toml": '[mcp_servers.db]\ncommand = "db"\nenabled = false\n' },
      "claude-code,codex",
    );
    expect([found.items[0].providers.codex.status, troubles(found)]).toEqual(["off", []]);
  });

  test("in a file past the limit on aliases are listed by that file", () => {
    const yaml = "mcpServers: &all\n  - name: db\n    command: db\n    env: *all\n";
    expect(doctor({ ".continue/mcpServers/db.yaml": yaml }, "continue").items.map(({ name }) => name)).toEqual([
      "mcpServers/db.yaml",
    ]);
  });

  test("in a file that cannot be parsed fail only those who read it", () => {
    expect(troubles(doctor({ ".cursor/mcp.json": '{"mcpServers": {' }, "codex,cursor"))).toEqual([
      "error missing cursor",
    ]);
  });
});
