import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { testBedFolder, testBedHost } from "../../../scripts/dev/test-bed.ts";
import { runToExit } from "../../../scripts/hosts/launch.ts";
import { listSkills } from "../../../scripts/hosts/listing.ts";
import { DONE, toolResultsOf, wordsOf } from "../../../scripts/hosts/model/protocol.ts";
import { withStandIn } from "../../../scripts/hosts/model/stand-in.ts";
import { prepareLaunch } from "../../../scripts/hosts/prepare.ts";
import { inTurn, runSession } from "../../../scripts/hosts/session.ts";
import { withWorkspace } from "../../../scripts/hosts/workspace.ts";
import { cli, ROOT } from "../../support/cli.ts";
import { skill, textAt, writeFiles } from "../../support/files.ts";
import { REGISTRY } from "../../support/registry.ts";

// The model is a script, so this shows that the parts are wired together, and nothing about a model's judgement.
test("in Claude Code the skill is listed, runs its scripts, starts its subagents in one batch, and leaves COMPAT.md", () =>
  withWorkspace(async (workspace) => {
    const { project } = workspace;
    writeFiles(project, { "demo/SKILL.md": skill("Start three helpers at once.") });
    await cli(project, ["install-skill", "--providers", "claude-code"]);
    const work = join(project, "work");
    const ids = REGISTRY.select().map(({ id }) => id);

    // Each command is taken from the text that the host gave the model, with the words that stand for paths filled in.
    const commandFrom = (request, name) => {
      const words = wordsOf(request);
      const [command] = new RegExp(`^node SKILL_DIR/\\S+ ${name} PATH.*$`, "m").exec(words);
      const folder = /Base directory for this skill: (.*)/.exec(words)[1];
      return [
        {
          name: "Bash",
          input: { command: command.replace("SKILL_DIR", folder).replace("PATH", "demo").replace("WORK", work) },
        },
      ];
    };
    const main = inTurn(
      [{ name: "Skill", input: { skill: "skill-portability" } }],
      (_, request) => commandFrom(request, "audit"),
      (_, request) => commandFrom(request, "prompts"),
      (results) =>
        results
          .at(-1)
          .trim()
          .split("\n")
          .map((path) => ({
            name: "Agent",
            input: {
              description: "Review",
              prompt: `Read the file at this path, and do what it says: ${path}`,
              run_in_background: false,
            },
          })),
      // Replies come back in the order that the subagents finish, so each one names its prompt.
      (results) =>
        results.slice(-ids.length).map((result) => {
          const [content, name] = /VERDICT:.*NOTES: read (\S+?\.md)/s.exec(result);
          return { name: "Write", input: { file_path: join(work, "reviews", name), content } };
        }),
      (_, request) => commandFrom(request, "report"),
    );
    const promptsRead = [];
    const subagent = (request, path) => {
      const [prompt] = toolResultsOf(request);
      if (!prompt) return [{ name: "Read", input: { file_path: path } }];
      promptsRead.push(prompt);
      const lacksSubagents = prompt.includes("provider: **Pi**");
      return `VERDICT: ${lacksSubagents ? "partial" : "compatible"}\nFORMAT: ok\nBODY: ${lacksSubagents ? "SKILL.md:5 needs subagents" : "ok"}\nTOOLS: ok\nNOTES: read ${basename(path)}`;
    };

    const { code, requests } = await runSession(testBedHost("claude-code"), workspace, {
      input: "Is the skill in demo portable?",
      script(request) {
        const asked = request.messages.filter(({ role }) => role === "user").map(({ text }) => text);
        const path = /do what it says: (\S+)/.exec(asked.join("\n"))?.[1];
        return path ? subagent(request, path) : main(request);
      },
    });

    expect(code).toBe(0);
    expect(wordsOf(requests.find(({ tools }) => tools.length > 0))).toMatch(
      /skill-portability: Audits whether an agent skill loads/,
    );
    expect(promptsRead).toHaveLength(ids.length);
    for (const prompt of promptsRead) expect(prompt).toContain("5| Start three helpers at once.");
    expect(toolResultsOf(requests.at(-1)).at(-1)).toMatch(/^pi +partial/m);
    const compat = textAt(project, "demo/COMPAT.md");
    expect(compat).toMatch(/## Pi: partial\n.*needs subagents/s);
    expect(compat).not.toContain("not reviewed");
    expect((await cli(project, ["audit", "demo", "--check"])).exit).toBe(0);
    expect((await cli(project, ["prompts", "demo", "--out", work, "--skip-reviewed"])).stdout).toBe("");
  }));

test.for(REGISTRY.runnable.map(({ id }) => id))("%s loads the skill from where install-skill puts it", (id) =>
  withWorkspace(async (workspace) => {
    await cli(workspace.project, ["install-skill", "--providers", id]);
    const listed = await listSkills(testBedHost(id), workspace);
    expect(listed.filter(({ name }) => name === "skill-portability")).toMatchObject([
      { description: expect.stringContaining("is this skill portable") },
    ]);
  }),
);

test("verify agrees with the audit on the example, and exits 1 since some hosts refuse it", async () => {
  const { exit, stdout } = await cli(ROOT, [
    "verify",
    "examples/release-notes",
    "--hosts-dir",
    testBedFolder(),
    "--format",
    "json",
  ]);
  const hosts = Object.entries(JSON.parse(stdout).skills[0].hosts);
  expect(hosts.filter(([, { status }]) => status !== "loaded").map(([id, { status }]) => `${id} ${status}`)).toEqual([
    "cline not-loaded",
    "copilot not-loaded",
    "pi not-loaded",
  ]);
  expect(hosts.filter(([, { disagreement }]) => disagreement)).toEqual([]);
  expect(hosts.map(([, { version }]) => version)).toEqual(REGISTRY.runnable.map(({ host }) => host.version));
  expect(exit).toBe(1);
});

test("the built folder is a valid Claude Code plugin, whose skill the model is offered", () =>
  withWorkspace(async (workspace) => {
    const host = testBedHost("claude-code");
    const { requests } = await runSession(host, workspace, {
      input: "Hello there",
      extraArguments: ["--plugin-dir", ROOT],
    });
    expect(requests.map(wordsOf).join()).toMatch(/skill-portability:skill-portability.*Audits whether/);
    const validated = await withStandIn(
      () => DONE,
      ({ url }) => runToExit(prepareLaunch(host, workspace, url, 60_000), ["plugin", "validate", ROOT]),
    );
    expect(validated.code, validated.stdout).toBe(0);
  }));
