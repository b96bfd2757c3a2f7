import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { testBedHost } from "../../../scripts/dev/test-bed.ts";
import { runToExit } from "../../../scripts/hosts/launch.ts";
import { DONE, toolResultsOf, wordsOf } from "../../../scripts/hosts/model/protocol.ts";
import { withStandIn } from "../../../scripts/hosts/model/stand-in.ts";
import { prepareLaunch } from "../../../scripts/hosts/prepare.ts";
import { inTurn, runSession } from "../../../scripts/hosts/session.ts";
import { withWorkspace, writeFiles } from "../../../scripts/hosts/workspace.ts";
import { skill, textAt } from "../../support/files.ts";
import { documented, publish } from "../../support/published.ts";

const SKILL_FILE = "skills/skill-portability/SKILL.md";
const LOAD_SKILL = [{ name: "Skill", input: { skill: "skill-portability:skill-portability" } }];

const host = testBedHost("claude-code");
const published = publish();
afterAll(published.remove);

/** What a `claude` command prints. It must succeed. */
async function type(workspace, line) {
  const args = line.replaceAll('"', "").split(" ").slice(1);
  const { code, stdout, stderr } = await withStandIn(
    () => DONE,
    ({ url }) => runToExit(prepareLaunch(host, workspace, url, 120_000), args),
  );
  expect(code, stdout + stderr).toBe(0);
  return stdout;
}

async function install(workspace, branch) {
  writeFiles(workspace, { "~/.gitconfig": published.gitConfig, "demo/SKILL.md": skill("Go.", "note: a: b\n") });
  await type(workspace, documented("claude plugin marketplace add").replace("#release", branch));
  await type(workspace, documented("claude plugin install"));
}

/** Has the model load the skill and run its audit command, after `change`, and expects the fault to be found. */
async function expectAudits(workspace, change) {
  const { requests } = await runSession(host, workspace, {
    input: "Is the skill in demo portable?",
    script: inTurn(LOAD_SKILL, (_, request) => {
      const [command] = /^node SKILL_DIR\/\S+ audit PATH.*$/m.exec(wordsOf(request));
      const [, folder] = /Base directory for this skill: (.*)/.exec(wordsOf(request));
      return [{ name: "Bash", input: { command: change(command.replace("PATH", "demo"), folder) } }];
    }),
  });
  expect(toolResultsOf(requests.at(-1)).at(-1)).toMatch(/^pi +incompatible/m);
  expect(textAt(workspace.project, "demo/COMPAT.md")).toContain("yaml-invalid");
}

test("Claude Code installs the plugin from main, without scripts, and audits with the command", () =>
  withWorkspace(async (workspace) => {
    await install(workspace, "");
    const program = join(published.built, "skills/skill-portability/scripts/cli.mjs");
    await expectAudits(
      workspace,
      (command, folder) => `test ! -e ${folder}/scripts && ${command.replace(/^node \S+/, program)}`,
    );
  }));

test("Claude Code installs the plugin from the release branch, audits with it, and updates it", () =>
  withWorkspace(async (workspace) => {
    await type(workspace, `claude plugin validate ${published.built}`);
    await install(workspace, "#release");
    await expectAudits(workspace, (command, folder) => command.replace("SKILL_DIR", folder));

    appendFileSync(join(published.checkout, SKILL_FILE), "Newer.\n");
    published.release();
    await type(workspace, documented("claude plugin marketplace update"));
    await type(workspace, documented("claude plugin update"));
    const [{ installPath }] = JSON.parse(await type(workspace, "claude plugin list --json"));
    expect(textAt(installPath, SKILL_FILE)).toMatch(/Newer.\n$/);
  }));
