import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "yaml";
import { git, ROOT } from "./cli.ts";
import { textAt } from "./files.ts";
import { runSteps, userEnvironment } from "./steps.ts";

const [SERVER, NAME] = ["https://localhost", "team/skill-portability"];
/** No server answers here: git's own settings lead this address to the local repository. */
export const ADDRESS = `${SERVER}/${NAME}`;
export const PLACEHOLDER = "https://github.com/OWNER/skill-portability";

const WORKFLOW = parse(textAt(ROOT, ".github/workflows/release.yml")).jobs.release.steps;

/** The project as it would be hosted: this working tree on `main`, and on `release` what the workflow makes of it. */
export function publish() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "published-")));
  const [origin, checkout, temp] = ["origin.git", "checkout", "runner"].map((name) => join(root, name));
  const url = pathToFileURL(origin).href;

  const files = git(ROOT, "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter((one) => one && existsSync(join(ROOT, one))))
    cpSync(join(ROOT, file), join(checkout, file), { verbatimSymlinks: true });
  git(root, "init", "--bare", "--initial-branch=main", origin);
  git(checkout, "init", "--initial-branch=main");
  git(checkout, "remote", "add", "origin", url);
  git(checkout, "add", "--all", "--force");
  git(checkout, "commit", "-m", "Source");
  git(checkout, "push", "origin", "main");
  symlinkSync(join(ROOT, "node_modules"), join(checkout, "node_modules"));

  /** Runs the workflow's steps of these names. */
  const release = (names = ["Build", "Publish"]) => {
    mkdirSync(temp, { recursive: true });
    const env = {
      ...userEnvironment(),
      GIT_CONFIG_GLOBAL: "/dev/null",
      GITHUB_SERVER_URL: SERVER,
      GITHUB_REPOSITORY: NAME,
      GITHUB_SHA: git(checkout, "rev-parse", "HEAD").trim(),
      RUNNER_TEMP: temp,
    };
    const steps = names.map((name) => WORKFLOW.find((step) => step.name === name));
    const { exit, output } = runSteps(steps, { cwd: checkout, env });
    if (exit !== 0) throw new Error(output);
    return output;
  };
  release();

  return {
    origin,
    url,
    checkout,
    built: join(temp, "release"),
    release,
    commitOf: (ref) => git(origin, "rev-parse", ref).trim(),
    gitConfig: `[url "${url}"]\n\tinsteadOf = ${ADDRESS}.git\n\tinsteadOf = ${ADDRESS}\n`,
    remove: () => rmSync(root, { recursive: true, force: true }),
  };
}

/** The first line of the manual's page on installing that starts so, with the local repository's address in it. */
export function documented(start) {
  const line = textAt(ROOT, "docs/install.md")
    .split("\n")
    .find((one) => one.startsWith(start));
  if (!line) throw new Error(`docs/install.md has no command that starts with ${start}`);
  return line.replace(PLACEHOLDER, ADDRESS);
}
