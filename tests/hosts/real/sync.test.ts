import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { mcpTestServerFiles, untilToolsListed } from "../../../scripts/dev/conformance/mcp-test-server.ts";
import { testBedHost } from "../../../scripts/dev/test-bed.ts";

import { listFileCommands } from "../../../scripts/hosts/commands.ts";
import { driverFor } from "../../../scripts/hosts/drivers/index.ts";
import { listSkills } from "../../../scripts/hosts/listing.ts";
import { wordsOf } from "../../../scripts/hosts/model/protocol.ts";
import { inTurn, runSession } from "../../../scripts/hosts/session.ts";
import { TOUCHED_FILE } from "../../../scripts/hosts/standing-text.ts";
import { subagentDriverFor } from "../../../scripts/hosts/subagents/drivers.ts";
import { withWorkspace, writeFiles } from "../../../scripts/hosts/workspace.ts";
import { command, config, EVERY_KIND, HOSTS, hooks, SOURCE, servers, subagent } from "../../project/sync/support.ts";
import { cli } from "../../support/cli.ts";
import { REGISTRY } from "../../support/registry.ts";

/** What stands in for the person who would approve a project's hooks and servers. */
const TRUST = {
  codex: (project) => ({
    files: { "~/.codex/config.toml": `projects.${JSON.stringify(project)}.trust_level = "trusted"\n` },
    flags: ["--dangerously-bypass-hook-trust"],
  }),
  copilot: (project) => ({ files: { "~/.copilot/config.json": JSON.stringify({ trustedFolders: [project] }) } }),
};

const times = (text, part) => text.split(part).length - 1;

describe.for(["project", "user"])("every kind, synced to all eight in the %s scope", (scope) => {
  test.for(REGISTRY.runnable.map(({ id }) => id))("%s gets each item once", (id) =>
    withWorkspace(async (workspace) => {
      const { project, home } = workspace;
      const host = testBedHost(id);
      const has = (kind) => host.provider.kinds[kind]?.locations.some((location) => location.scope === scope) ?? false;
      const logged = (name) => (existsSync(join(home, name)) ? readFileSync(join(home, name), "utf8").length : 0);
      const { "AGENTS.md": instructions, ...rest } = EVERY_KIND;
      const source = {
        ...config(HOSTS, "gitignore: true\n"),
        ...rest,
        [scope === "user" ? ".agents/AGENTS.md" : "AGENTS.md"]: instructions,
        [`${SOURCE}/agents/reviewer.md`]: subagent().replace(
          "---\nReview",
          "tools: Read, Grep\nmodel: sonnet\ncolor: green\n---\nReview",
        ),
        [`${SOURCE}/commands/git/tidy.md`]: command("Tidy up."),
        [`${SOURCE}/mcp.json`]: servers({ notes: { command: "sh", args: [join(home, "server.sh")] } }),
        [`${SOURCE}/hooks.json`]: hooks(`sh ${home}/hook.sh`),
      };
      const approval = TRUST[id]?.(project);
      writeFiles(workspace, {
        ...Object.fromEntries(
          Object.entries(source).map(([path, text]) => [scope === "user" ? `~/${path}` : path, text]),
        ),
        "~/mcp-server.cjs": mcpTestServerFiles(workspace)["~/mcp-server.cjs"],
        "~/server.sh": `printf x >> ${home}/started; exec ${process.execPath} ${home}/mcp-server.cjs\n`,
        // One host reads files by shell commands too, so only the first command counts.
        "~/hook.sh": `if grep -q "echo first-command"; then printf x >> ${home}/fired; fi\n`,
        [TOUCHED_FILE]: "export {};\n",
        ...approval?.files,
      });
      const synced = await cli(project, ["sync", ...(scope === "user" ? ["--user"] : [])], { env: { HOME: home } });
      expect(synced.exit, synced.stdout + synced.stderr).toBe(0);

      const { calls } = driverFor(id);
      const { requests } = await runSession(host, workspace, {
        input: "Say hello",
        script: inTurn([calls.shell("true && echo first-command")], [calls.read(join(project, TOUCHED_FILE))]),
        beforeReplies: has("mcp") ? () => untilToolsListed(workspace) : undefined,
        extraArguments: approval?.flags ?? [],
      });
      const asked = requests.filter(({ tools }) => tools.length > 0);
      const words = wordsOf(asked.at(-1));
      const [hook, server] = [logged("fired"), logged("started")];
      const skills = await listSkills(host, workspace);
      const commands = (await listFileCommands(host, workspace)) ?? [];
      // Some hosts list their skills among their commands, so the longer of the two lists counts.
      const named = (name) =>
        Math.max(
          ...[skills, commands].map(
            (list) => list.filter((one) => new RegExp(`(?:^|[:/-])${name}$`).test(one.name)).length,
          ),
        );
      const subagents = subagentDriverFor(id)?.listed(asked[0]) ?? [];

      expect({
        skill: named("demo"),
        command: named("ship"),
        commandInFolder: named("tidy"),
        subagent:
          subagents.filter(({ name }) => name === "reviewer").length +
          skills.filter(({ name }) => name === "reviewer").length,
        instructions: times(words, "Always answer in short sentences."),
        rule: times(words, "Indent with two spaces."),
        scopedRule: times(words, "Annotate every export.") || times(words, "rules/typed.md"),
        hook,
        server,
      }).toEqual({
        skill: 1,
        command: 1,
        commandInFolder: 1,
        // One host holds a project's subagents until a person approves them, so only the user scope can show its.
        subagent: Number((subagentDriverFor(id)?.scope ?? scope) === scope),
        instructions: 1,
        rule: 1,
        scopedRule: 1,
        hook: Number(has("hooks")),
        server: Number(has("mcp")),
      });
    }),
  );
});
