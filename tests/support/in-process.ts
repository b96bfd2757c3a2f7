import { Readable, Writable } from "node:stream";
import { runProgram } from "../../scripts/app/cli/program.ts";

let last = Promise.resolve();

/** Runs the program as a process of its own would. Runs take turns, since they share this process's folder and streams. */
export function runInProcess(cwd, args, env, input) {
  const run = last.then(() => runAlone(cwd, args, env, input));
  last = run.catch(() => {});
  return run;
}

async function runAlone(cwd, args, env, input) {
  const written = { stdout: [], stderr: [] };
  const into = (chunks) =>
    new Writable({
      write(chunk, _, done) {
        chunks.push(chunk);
        done();
      },
    });
  const streams = {
    stdin: Readable.from(input.length > 0 ? [Buffer.from(input)] : []),
    stdout: into(written.stdout),
    stderr: into(written.stderr),
  };
  const usual = {
    cwd: process.cwd(),
    env: { ...process.env },
    streams: Object.keys(streams).map((name) => [name, Object.getOwnPropertyDescriptor(process, name)]),
  };
  try {
    process.chdir(cwd);
    setEnvironment(env);
    for (const [name, value] of Object.entries(streams))
      Object.defineProperty(process, name, { value, configurable: true });
    await runProgram(args);
    const [stdout, stderr] = [written.stdout, written.stderr].map((chunks) => Buffer.concat(chunks).toString());
    return { exit: process.exitCode ?? 0, stdout, stderr };
  } finally {
    process.exitCode = undefined;
    for (const [name, descriptor] of usual.streams) Object.defineProperty(process, name, descriptor);
    setEnvironment(usual.env);
    process.chdir(usual.cwd);
  }
}

/** In place, since `homedir()` reads the real environment and not the object. */
function setEnvironment(env) {
  for (const name of Object.keys(process.env)) if (!(name in env)) delete process.env[name];
  Object.assign(process.env, env);
}
