// Each way of installing, with its real client, up to a real audit. Whatever takes the release branch runs with no
// network and an empty home, which also shows that it has nothing to fetch. Claude Code is in tests/hosts/real.

import { existsSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { parse } from "yaml";
import { installHosts } from "../../../scripts/hosts/install.ts";
import { NODE_PACKAGE } from "../../../scripts/hosts/locate.ts";
import { isolationPrefix } from "../../../scripts/hosts/namespaces.ts";
import { GIT_IDENTITY, git, ROOT } from "../../support/cli.ts";
import { folderWith, skill, textAt, writeFiles } from "../../support/files.ts";
import { ADDRESS, documented, PLACEHOLDER, publish } from "../../support/published.ts";
import { mustRun, runSteps, shell, userEnvironment } from "../../support/steps.ts";

const SKILLS_CLI = { package: "skills", version: "1.7.4" };
/** Several, parted by colons, since releases up to 4.6.0 install a hook in another way than later ones. */
const PRE_COMMITS = (process.env.PRE_COMMIT_PROGRAMS ?? "pre-commit").split(":");

const GOOD = { "demo/SKILL.md": skill() };
const BROKEN = { "demo/SKILL.md": skill("Go.", "note: a: b\n") };

const published = publish();
afterAll(published.remove);

/** A user with a project, and a folder of their own for global packages. */
function user({ files, online = false, env = {} }) {
  const home = folderWith({ ".gitconfig": published.gitConfig });
  const cwd = folderWith(files);
  git(cwd, "init");
  const prefix = online ? [] : isolationPrefix();
  if (!prefix) throw new Error("these tests need a network namespace: Linux, unshare and ip");
  const outer = userEnvironment();
  return {
    cwd,
    prefix,
    env: {
      ...(online ? outer : { HOME: home, NO_COLOR: "1" }),
      ...GIT_IDENTITY,
      GIT_CONFIG_GLOBAL: join(home, ".gitconfig"),
      PRE_COMMIT_HOME: join(home, "pre-commit"),
      npm_config_prefix: join(home, "npm"),
      npm_config_audit: "false",
      npm_config_prefer_offline: "true",
      npm_config_update_notifier: "false",
      PATH: [join(home, "npm/bin"), outer.PATH].join(":"),
      ...env,
    },
  };
}

/** `command` passes the project's good skill, and finds the fault once it has one. */
function expectAudits(command, who) {
  writeFiles(who.cwd, GOOD);
  expect(mustRun(`${command} audit demo`, who)).toContain("10 compatible");
  writeFiles(who.cwd, BROKEN);
  expect(shell(`${command} audit demo`, who)).toEqual({ exit: 1, output: expect.stringContaining("yaml-invalid") });
}

describe("the skills CLI", () => {
  const FOLDER = ".agents/skills/skill-portability";
  const clients = join(homedir(), ".cache", "skills-cli");
  // It comes with the newer Node.js that it asks for.
  beforeAll(() => installHosts([{ host: SKILLS_CLI }], clients, "pinned"));

  function add(who, change = (line) => line) {
    const modules = join(clients, "node_modules");
    const program = `"${modules}/${NODE_PACKAGE}/bin/node" "${modules}/.bin/skills"`;
    const line = change(documented("npx skills add")).replace("npx skills", program);
    mustRun(`DO_NOT_TRACK=1 ${line} --yes --agent codex`, who);
    // It must not take the examples and the fixtures for skills to install.
    expect(readdirSync(join(who.cwd, ".agents/skills"))).toEqual(["skill-portability"]);
  }

  test("installs the skill with its scripts from the release branch", () => {
    const who = user({});
    add(who);
    expectAudits(`node ${FOLDER}/scripts/cli.mjs`, who);
  });

  test("from main gives a copy without scripts, whose SKILL.md leads to the command", () => {
    const who = user({ files: GOOD });
    add(who, (line) => line.replace("#release", ""));
    expect(existsSync(join(who.cwd, FOLDER, "scripts"))).toBe(false);

    const text = textAt(who.cwd, FOLDER, "SKILL.md");
    const [, probe] = /`(skill-portability --version)`/.exec(text);
    const [, lock] = /`(\S*skills-lock\.json)`/.exec(text);
    const [install] = /npm install .*REPOSITORY.*/.exec(text);
    const { source } = JSON.parse(textAt(who.cwd, lock)).skills["skill-portability"];
    expect(shell(probe, who).exit).toBe(127);
    mustRun(install.replace("REPOSITORY", source), who);
    mustRun(probe, who);

    const commands = text.match(/node SKILL_DIR\/scripts\/cli\.mjs (?:audit|prompts) PATH.*/g);
    expect(commands).toHaveLength(2);
    for (const command of commands) {
      const typed = command.replace("node SKILL_DIR/scripts/cli.mjs", "skill-portability");
      mustRun(typed.replace("PATH", "demo").replace("WORK", "work"), who);
    }
    expect(textAt(who.cwd, "demo/COMPAT.md")).toContain("10 compatible");
    expect(readdirSync(join(who.cwd, "work/prompts"))).toHaveLength(10);
  });
});

describe("npm install --global", () => {
  test("from the release branch gives the command, which installs the skill", () => {
    const who = user({});
    mustRun(documented("npm install --global --allow-git"), who);
    expectAudits("skill-portability", who);
    mustRun("skill-portability install-skill --providers codex", who);
    expectAudits("node .agents/skills/skill-portability/scripts/cli.mjs", who);
  });

  test("from main builds the command", () => {
    const who = user({ online: true });
    mustRun(documented("npm install --global --install-links").replace(`${ADDRESS}.git`, published.url), who);
    expectAudits("skill-portability", who);
  });

  const npmVersion = Number.parseInt(mustRun("npm --version", { cwd: ROOT, env: userEnvironment() }), 10);
  test.runIf(npmVersion < 12)("from main without --install-links says what to do, and that works", () => {
    const who = user({ online: true });
    const plain = `npm install --global git+${published.url}`;
    expect(shell(plain, who)).toEqual({ exit: 1, output: expect.stringContaining("Add #release to the URL") });
    mustRun(`${plain}#release`, who);
    expectAudits("skill-portability", who);
  });
});

describe.for(PRE_COMMITS)("%s", (program) => {
  test.for(["release", "main"])("from %s, blocks only a commit with a broken skill", (branch) => {
    const [config] = /^repos:\n(?: .*\n)+/m.exec(textAt(ROOT, "docs/install.md"));
    const filled = config.replace(PLACEHOLDER, published.url).replace("COMMIT", published.commitOf(branch));
    // Otherwise pre-commit downloads a Node.js, if this one is below the home folder.
    const files = { ".pre-commit-config.yaml": `${filled}default_language_version: { node: system }\n` };
    const who = user({ files, online: branch === "main" });
    const commit = (more) => {
      writeFiles(who.cwd, more);
      return shell("git add --all && git commit -m Change", who);
    };
    mustRun(`"${program}" install`, who);

    const passed = { exit: 0, output: expect.stringMatching(/skill-portability\.+Passed/) };
    expect(commit({ "notes.txt": "Nothing to audit.\n" })).toEqual(passed);
    expect(commit(GOOD)).toEqual(passed);
    expect(commit(BROKEN)).toEqual({ exit: 1, output: expect.stringContaining("yaml-invalid") });
    expect(git(who.cwd, "rev-list", "--count", "HEAD").trim()).toBe("2");
  });
});

describe("the action", () => {
  /** Unpacks a branch as a runner does, and gives the function that runs its steps in a user's job. */
  function actionOf(branch) {
    const folder = folderWith();
    mustRun(`git archive ${branch} | tar -xC "${folder}"`, { cwd: published.origin, env: userEnvironment() });
    const { inputs, runs } = parse(textAt(folder, "action.yml"));
    return (who, given = {}) => {
      const values = Object.entries(inputs).map(([name, input]) => [`inputs.${name}`, given[name] ?? input.default]);
      return runSteps(runs.steps, { ...who, context: { "github.action_path": folder, ...Object.fromEntries(values) } });
    };
  }

  test.for(["release", "main"])("from %s, audits under NODE_ENV=production", (branch) => {
    const run = actionOf(branch);
    const env = { NODE_ENV: "production", GITHUB_STEP_SUMMARY: join(folderWith({ summary: "" }), "summary") };
    const who = user({ files: BROKEN, online: branch === "main", env });
    expect(run(who, { sarif: "out.sarif" })).toEqual({
      exit: 1,
      output: expect.stringContaining("::error file=demo/SKILL.md,line=4"),
    });
    expect(JSON.parse(textAt(who.cwd, "out.sarif")).runs[0].results[0].ruleId).toBe("yaml-invalid");
    expect(textAt(env.GITHUB_STEP_SUMMARY)).toContain("demo/SKILL.md");
    writeFiles(who.cwd, GOOD);
    expect(run(who)).toEqual({ exit: 0, output: expect.stringContaining("1 works") });
  });

  test("fails a job that has checked nothing out", () => {
    expect(actionOf("release")(user({})).exit).toBe(2);
  });

  test("says what it needs on a runner without Node.js", () => {
    const tools = folderWith();
    mustRun(`ln -s "$(command -v bash)" "${tools}"`, { cwd: ROOT, env: userEnvironment() });
    expect(actionOf("release")(user({ files: GOOD, env: { PATH: tools } }))).toEqual({
      exit: 2,
      output: expect.stringContaining("::error::skill-portability needs Node.js 20"),
    });
  });
});

describe("the release workflow", () => {
  test("puts the built files on the release branch, and no source", () => {
    const filesOn = (branch) => git(published.origin, "ls-tree", "-r", "--name-only", branch).split("\n");
    const isBuilt = (path) => dirname(path) === "skills/skill-portability/scripts";
    expect(filesOn("main").filter(isBuilt)).toEqual([]);
    expect(filesOn("release")).toContain("skills/skill-portability/scripts/LICENSES.txt");
    expect(filesOn("release").filter((path) => /(?<!\.d)\.ts$|\.cache$/.test(path))).toEqual([]);
  });

  test("writes a README whose commands are those that are tested here", () => {
    const commands = git(published.origin, "show", "release:README.md").match(/^(?:npx|npm|claude) .*/gm);
    expect(commands).toHaveLength(4);
    for (const command of commands) expect(documented(command.replace(ADDRESS, PLACEHOLDER))).toBe(command);
  });

  test("adds no commit for the same source, and keeps the last release as the parent of a new one", () => {
    const first = published.commitOf("release");
    expect(published.release()).toContain("up to date");
    expect(published.commitOf("release")).toBe(first);

    writeFiles(published.built, { "NEWS.md": "Newer.\n" });
    published.release(["Publish"]);
    expect(published.commitOf("release^")).toBe(first);
    expect(git(published.origin, "diff", "--name-only", first, "release")).toBe("NEWS.md\n");
  });
});
