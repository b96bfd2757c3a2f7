// npm's `prepare` script. It is JavaScript because it may have to install the tools that run TypeScript:
// in a global install from git, and under NODE_ENV=production, npm leaves them out.

import { spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { join, sep } from "node:path";

/** @param {string[]} args */
function npm(...args) {
  const cli = process.env.npm_execpath;
  if (!cli) throw new Error("run this with npm run prepare");
  // The outer npm hands its settings down, and those of a global install would send this one elsewhere.
  const here = ["--global=false", "--location=project", "--prefix", process.cwd()];
  const { status } = spawnSync(process.execPath, [cli, ...args, ...here], { stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Without --install-links, npm links the global package to its own temporary clone, which it deletes afterwards.
 * @returns {boolean}
 */
function isLinkedToTemporaryClone() {
  const { npm_config_cache: cache, npm_config_global_prefix: prefix, npm_package_name: name } = process.env;
  if (!cache || !prefix || !name || !existsSync(cache)) return false;
  const installed = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", name);
  const here = realpathSync(".");
  return here.startsWith(realpathSync(cache) + sep) && existsSync(installed) && realpathSync(installed) === here;
}

if (isLinkedToTemporaryClone()) {
  console.error("npm cannot install this branch globally as it is. Add #release to the URL, or pass --install-links.");
  process.exit(1);
}
if (!existsSync("node_modules/tsx"))
  npm("ci", "--include=dev", "--include=optional", "--ignore-scripts", "--no-audit", "--no-fund");
npm("run", "--silent", "build");
