import { chmodSync } from "node:fs";
import { expect, test } from "vitest";
import { probe } from "../../../scripts/dev/conformance/settings/probe.ts";
import { testBedHost } from "../../../scripts/dev/test-bed.ts";
import { pathIn } from "../../../scripts/hosts/workspace.ts";
import { converted } from "../../support/convert.ts";
import { REGISTRY } from "../../support/registry.ts";

const run = (name, more = {}) => ({ type: "command", command: `sh @HOOK@ ${name}`, ...more });
const local = (name, args = [], more = {}) => ({ command: "sh", args: ["@SERVER@", name, ...args], ...more });

const SOURCE = {
  ".mcp.json": JSON.stringify({
    mcpServers: {
      plain: local("plain", [], { env: { PROBE_VALUE: "${PROBE_VALUE}", PROBE_OWN: "two words" }, timeout: 120_000 }),
      renamed: local("renamed", [], { env: { PROBE_OWN: "${PROBE_VALUE}", PROBE_LEVEL: "${PROBE_NONE:-low}" } }),
      argument: { command: "env", args: ["sh", "@SERVER@", "argument", "value=${PROBE_VALUE}"] },
      off: local("off", [], { disabled: true }),
      remote: { type: "http", url: "@URL@/http/remote" },
      bearer: { type: "http", url: "@URL@/http/bearer", headers: { Authorization: "Bearer ${PROBE_VALUE}" } },
      old: { type: "sse", url: "@URL@/sse/old" },
    },
  }),
  ".claude/settings.json": JSON.stringify({
    permissions: { allow: [] },
    hooks: {
      SessionStart: [{ matcher: "startup|resume", hooks: [run("start")] }],
      UserPromptSubmit: [{ hooks: [run("prompt")] }],
      PreToolUse: [
        {
          matcher: "Bash",
          hooks: [{ type: "command", command: 'sleep 0.3; "$CLAUDE_PROJECT_DIR"/guard.sh', timeout: 120 }],
        },
        { matcher: "Edit|Write", hooks: [run("edit")] },
      ],
      PostToolUse: [{ matcher: "*", hooks: [run("after")] }],
      Stop: [{ hooks: [run("stop")] }],
    },
  }),
};

/** The servers that have no form in a host, and that the conversion has to name as dropped. */
const LEFT_OUT = { codex: ["old"], pi: ["old"], cline: ["bearer"] };

test.for(REGISTRY.runnable.map(({ id }) => id))(
  "converted servers start and converted hooks fire in %s",
  async (id) => {
    const host = testBedHost(id);
    const { mcp, hooks } = host.provider.kinds;
    const isInProject = mcp.locations.some(({ scope }) => scope === "project");
    const { all, written } = converted(SOURCE, id, { scope: isInProject ? "project" : "user" });
    const files = Object.entries(written).map(([path, text]) => [isInProject ? path : `~/${path}`, text]);
    const expected = {
      plain: { by: "stdio", values: { PROBE_VALUE: "set", PROBE_OWN: "two words" } },
      renamed: { by: "stdio", values: { PROBE_OWN: "set", PROBE_LEVEL: "low" } },
      argument: { by: "stdio", values: { value: "set" } },
      remote: { by: "http" },
      bearer: { by: "http", values: { authorization: "Bearer set" } },
      old: { by: "sse" },
    };
    const dropped = all.flatMap(({ fields }) =>
      fields.filter(({ fate }) => fate === "dropped").map(({ field }) => field),
    );
    for (const name of LEFT_OUT[id] ?? []) {
      expect(dropped).toContain(`mcpServers.${name}`);
      delete expected[name];
    }
    const times = hooks.support.value ? { start: 1, prompt: expect.any(Number), guard: 1, after: 1, stop: 1 } : {};
    const { contacts, fired } = await probe(
      host,
      { ...Object.fromEntries(files), "guard.sh": "#!/bin/sh\nexec sh @HOOK@ guard\n" },
      {
        awaited: { servers: Object.keys(expected), hooks: Object.keys(times) },
        prepare: (workspace) => chmodSync(pathIn(workspace, "guard.sh"), 0o755),
      },
    );

    expect([...contacts.keys()].sort()).toEqual(Object.keys(expected).sort());
    expect(Object.fromEntries(contacts)).toMatchObject(expected);
    expect(Object.fromEntries([...fired].map(([name, runs]) => [name, runs.times]))).toEqual(times);
  },
);
