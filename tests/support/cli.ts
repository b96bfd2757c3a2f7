import { execFileSync, spawn } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { folderWith } from "./files.ts";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const SKILL = join(ROOT, "skills", "skill-portability");
export const CLI = join(SKILL, "scripts", "cli.mjs");

const GIT_IDENTITY = {
  GIT_CONFIG_GLOBAL: "/dev/null",
  GIT_AUTHOR_NAME: "test",
  GIT_AUTHOR_EMAIL: "test@example.invalid",
  GIT_COMMITTER_NAME: "test",
  GIT_COMMITTER_EMAIL: "test@example.invalid",
};

/** Runs the built command with a home folder and an environment of its own. */
export function cli(cwd, args, { input = "", env = {}, script = CLI } = {}) {
  const child = spawn(process.execPath, [script, ...args], {
    cwd,
    env: { PATH: process.env.PATH, HOME: folderWith(), ...GIT_IDENTITY, ...env },
  });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  child.stdin.on("error", () => {}).end(input);
  return new Promise((resolve) => child.on("close", (exit) => resolve({ exit, ...output })));
}

export async function auditJson(cwd, args = [], options = {}) {
  const { stdout, stderr } = await cli(cwd, ["audit", ...args, "--format", "json"], options);
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout).artifacts;
}

export function git(cwd, ...args) {
  return execFileSync("git", args, {
    cwd,
    encoding: "utf8",
    stdio: "pipe",
    env: { PATH: process.env.PATH, ...GIT_IDENTITY },
  });
}

/** The built skill, copied where a test may change it. */
export function copyOfSkill() {
  const root = folderWith();
  const folder = join(root, "skill-portability");
  cpSync(SKILL, folder, { recursive: true });
  return { root, folder, script: join(folder, "scripts", "cli.mjs") };
}
