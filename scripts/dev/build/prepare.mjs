// npm's `prepare` script. It is JavaScript because it may have to install the tools that run TypeScript:
// in a global install from git, and under NODE_ENV=production, npm leaves them out.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

/** @param {string[]} args */
function npm(...args) {
  const cli = process.env.npm_execpath;
  if (!cli) throw new Error("run this with npm run prepare");
  // The outer npm hands its settings down, and those of a global install would send this one elsewhere.
  const here = ["--global=false", "--location=project", "--prefix", process.cwd()];
  const { status } = spawnSync(process.execPath, [cli, ...args, ...here], { stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

if (!existsSync("node_modules/tsx"))
  npm("ci", "--include=dev", "--include=optional", "--ignore-scripts", "--no-audit", "--no-fund");
npm("run", "--silent", "build");
