import { expect, test } from "vitest";
import { auditJson } from "../support/cli.ts";
import { folderWith, skill } from "../support/files.ts";

const json = (value) => JSON.stringify(value, null, 2);
const COPILOT_HOOKS = json({ version: 1, hooks: { sessionStart: [{ type: "command", bash: "log", timeoutSec: 5 }] } });
const CLAUDE_HOOKS = json({ hooks: { SessionStart: [{ hooks: [{ type: "command", command: "log" }] }] } });
const FLAT_HOOKS = json({ version: 1, hooks: { sessionStart: [{ command: "log" }] } });
const SERVERS = json({ mcpServers: { notes: { command: "notes" } } });
const CURSOR = ".cursor-plugin/plugin.json";

/** What a search finds besides skills. */
async function found(files, args = []) {
  const artifacts = await auditJson(folderWith({ "skills/demo/SKILL.md": skill(), ...files }), args);
  return artifacts.flatMap(({ path, kind, dialect }) => (kind === "skill" ? [] : `${path} ${kind} ${dialect}`));
}

test("hooks and servers in no provider's place are known by their content", async () => {
  expect(
    await found({ "mcp.json": SERVERS, "hooks/logger/hooks.json": COPILOT_HOOKS, "hooks/start.json": CLAUDE_HOOKS }),
  ).toEqual([
    "mcp.json mcp claude-code",
    "hooks/start.json hooks claude-code",
    "hooks/logger/hooks.json hooks copilot",
  ]);
});

test("such a file is found when it does not parse", async () => {
  const root = folderWith({ "hooks/logger/hooks.json": COPILOT_HOOKS.slice(0, -3) });
  expect(await auditJson(root)).toMatchObject([{ kind: "hooks", providers: { copilot: { loads: false } } }]);
});

test("other tools' hooks and servers are not taken", async () => {
  expect(
    await found({
      "git-hooks.json": json({ hooks: { "pre-commit": "npm test", deploy: [{ command: "make" }] } }),
      "webhooks.json": CLAUDE_HOOKS,
      "mcp/openapi.json": json({ servers: [{ url: "https://notes.example" }] }),
      "mcp/package.json": json({ name: "notes", repository: { url: "https://notes.example" } }),
      "mcp/broken.json": "{",
      "mcp.schema.json": json({ properties: { mcpServers: { type: "object" } } }),
      "skills/demo/assets/mcp.json": SERVERS,
    }),
  ).toEqual([]);
});

test("the parts of a Cursor plugin are in Cursor's dialect", async () => {
  expect(
    await found({
      [CURSOR]: json({ name: "kit" }),
      "mcp.json": SERVERS,
      "agents/helper.md": "---\nname: helper\ndescription: Helps\n---\nHelp.\n",
      "commands/ship.md": "Ship.\n",
      "hooks/hooks.json": FLAT_HOOKS,
      "rules/style.md": "Be brief.\n",
    }),
  ).toEqual([
    "mcp.json mcp cursor",
    "agents/helper.md subagent cursor",
    "commands/ship.md command cursor",
    "hooks/hooks.json hooks cursor",
    "rules/style.md rule cursor",
  ]);
});

test("each manifest of a plugin counts, in a search and for a named file", async () => {
  const files = {
    ".claude-plugin/plugin.json": json({ name: "kit" }),
    [CURSOR]: json({ name: "kit", hooks: "./events/editor.json" }),
    "gemini-extension.json": json({ name: "kit" }),
    "commands/ship.toml": 'prompt = "Ship."\n',
    "events/editor.json": FLAT_HOOKS,
    "hooks/hooks.json": CLAUDE_HOOKS,
  };
  expect(await found(files)).toEqual([
    "commands/ship.toml command gemini-cli",
    "events/editor.json hooks cursor",
    "hooks/hooks.json hooks claude-code",
  ]);
  expect(await found(files, ["events/editor.json"])).toEqual(["events/editor.json hooks cursor"]);
});

test("an index page is no rule, unless it is named or a host loads it", async () => {
  const files = {
    "README.agent.md": "# Our agents\n",
    "docs/README.instructions.md": "# Our rules\n",
    "docs/writing.instructions.md": "---\ntitle: Writing rules\n---\nHow to write one.\n",
    "docs/go.instructions.md": "---\napplyTo: '**/*.go'\n---\nUse gofmt.\n",
    ".github/instructions/readme.instructions.md": "Keep the README short.\n",
    "instructions/plain.instructions.md": "Be brief.\n",
  };
  expect(await found(files)).toEqual([
    ".github/instructions/readme.instructions.md rule copilot",
    "docs/go.instructions.md rule copilot",
    "instructions/plain.instructions.md rule copilot",
  ]);
  expect(await found(files, ["docs/README.instructions.md"])).toEqual(["docs/README.instructions.md rule copilot"]);
});
