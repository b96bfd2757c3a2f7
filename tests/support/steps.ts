import { spawnSync } from "node:child_process";
import { resolve } from "node:path";

/** The caller's environment, with its npm registry, but not what an outer `npm run` or a real workflow hands down. */
export function userEnvironment() {
  const isHandedDown = (name) => /^(?:npm_(?!config_registry$)|GITHUB_|GIT_(?!SSL)|INIT_CWD$|NODE_ENV$)/.test(name);
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isHandedDown(name)));
  const folders = env.PATH.split(":").filter((folder) => !folder.includes("node_modules"));
  return { ...env, PATH: folders.join(":"), NO_COLOR: "1" };
}

/** Runs `script` as GitHub's `shell: bash` does. `output` holds both streams. */
export function shell(script, { cwd, env, prefix = [] }) {
  const [program, ...args] = [...prefix, "bash", "--noprofile", "--norc", "-eo", "pipefail", "-c", script];
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd, env, encoding: "utf8" });
  if (error) throw error;
  return { exit: status, output: stdout + stderr };
}

/** The output of a script that must succeed. */
export function mustRun(script, options) {
  const { exit, output } = shell(script, options);
  if (exit !== 0) throw new Error(`${script}\nexited ${exit}:\n${output}`);
  return output;
}

/** Runs the `run` steps of a workflow or an action until one fails. `context` holds the values of its expressions. */
export function runSteps(steps, { context = {}, ...options }) {
  const filled = (text) =>
    text.replace(/\$\{\{ (\S+) \}\}/g, (_, name) => {
      if (!(name in context)) throw new Error(`no value for ${name}`);
      return context[name];
    });
  let output = "";
  for (const step of steps) {
    const own = Object.entries(step.env ?? {}).map(([name, value]) => [name, filled(value)]);
    const result = shell(filled(step.run), {
      ...options,
      cwd: resolve(options.cwd, filled(step["working-directory"] ?? ".")),
      env: { ...options.env, ...Object.fromEntries(own) },
    });
    output += result.output;
    if (result.exit !== 0) return { exit: result.exit, output };
  }
  return { exit: 0, output };
}
