import { type ChildProcess, type StdioOptions, spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdtempSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { causeOf } from "../util/errors.ts";
import type { Environment } from "./environment.ts";
import { HostTimeout, UnexpectedAnswer } from "./errors.ts";
import { endProcessTree } from "./leftovers.ts";
import { removeWorkspace, type Workspace } from "./workspace.ts";

/** All that it takes to start one host in one workspace. */
export interface Launch {
  command: string[];
  workspace: Workspace;
  env: Environment;
  timeoutMs: number;
}

export interface Exit {
  code: number | null;
  stdout: string;
  stderr: string;
}

/** JSON lines to and from a running host. */
export interface Channel {
  send(message: unknown): void;
  /** The next message that `matches`; those before it are dropped. */
  receive(matches: (message: Record<string, unknown>) => boolean): Promise<Record<string, unknown>>;
  /** Closes the host's input and waits for its output to end. */
  finish(): Promise<void>;
}

/** Runs the host until it exits. What it left running is ended once `afterExit` is done. */
export async function runToExit(launch: Launch, args: string[], afterExit?: () => Promise<void>): Promise<Exit> {
  // Files, since some hosts cut long output to a pipe, and a daemon would hold a pipe open.
  const [stdout, stderr] = [openLog(launch), openLog(launch)];
  try {
    const code = await supervise(launch, args, ["ignore", stdout.descriptor, stderr.descriptor], async (child) => {
      const [code] = await once(child, "exit");
      await afterExit?.();
      return code as number | null;
    });
    return { code, stdout: readFileSync(stdout.path, "utf8"), stderr: readFileSync(stderr.path, "utf8") };
  } finally {
    closeSync(stdout.descriptor);
    closeSync(stderr.descriptor);
  }
}

/** Runs the host for as long as `talk` takes. */
export async function converse<Result>(
  launch: Launch,
  args: string[],
  talk: (channel: Channel) => Promise<Result>,
): Promise<Result> {
  const stderr = openLog(launch);
  try {
    return await supervise(launch, args, ["pipe", "pipe", stderr.descriptor], (child) => {
      // A host that exits early is reported by `receive`.
      child.stdin?.on("error", () => {});
      const messages = messagesFrom(child);
      return talk({
        send: (message) => void child.stdin?.write(`${JSON.stringify(message)}\n`),
        async receive(matches) {
          for (let next = await messages.next(); !next.done; next = await messages.next()) {
            if (matches(next.value)) return next.value;
          }
          throw new UnexpectedAnswer(`it ended without an answer${lastWords(readFileSync(stderr.path, "utf8"))}`);
        },
        async finish() {
          child.stdin?.end();
          while (!(await messages.next()).done);
        },
      });
    });
  } finally {
    closeSync(stderr.descriptor);
  }
}

/** The end of a host's output, to append to a message. */
export function lastWords(output: string): string {
  const words = output.replace(/[\s\p{Cc}]+/gu, " ").trim();
  return words ? `: ${words.slice(-300)}` : "";
}

function openLog({ workspace }: Launch): { path: string; descriptor: number } {
  const path = join(mkdtempSync(join(workspace.root, "log-")), "output");
  return { path, descriptor: openSync(path, "w") };
}

// Not readline, which also ends a line at U+2028, and JSON may hold that unescaped.
async function* messagesFrom(child: ChildProcess): AsyncGenerator<Record<string, unknown>> {
  let pending = "";
  for await (const chunk of child.stdout?.setEncoding("utf8") ?? []) {
    const lines = (pending + chunk).split("\n");
    pending = lines.pop() ?? "";
    for (const line of lines.filter((candidate) => candidate.startsWith("{"))) {
      try {
        yield JSON.parse(line);
      } catch {
        // A log line among the messages.
      }
    }
  }
}

const ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Starts the host, and ends it and all it started once `watch` is done or time is up. */
export async function supervise<Result>(
  { command, workspace, env, timeoutMs }: Launch,
  args: string[],
  stdio: StdioOptions,
  watch: (child: ChildProcess) => Promise<Result>,
): Promise<Result> {
  const [file = "", ...leading] = command;
  const detached = process.platform !== "win32";
  const child = spawn(file, [...leading, ...args], { cwd: workspace.project, env, stdio, detached, windowsHide: true });
  const gone = new Promise((resolve) => child.once("exit", resolve).once("error", resolve));
  // The host has its own process group, so a signal that ends this process would not reach it.
  const passOn = (signal: NodeJS.Signals): void => {
    endProcessTree(child, workspace);
    removeWorkspace(workspace);
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  for (const signal of ENDING_SIGNALS) process.once(signal, passOn);
  let timer: NodeJS.Timeout | undefined;
  const failure = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new HostTimeout(`no answer in ${timeoutMs / 1000} s`)), timeoutMs);
    child.once("error", (error) => reject(new UnexpectedAnswer(`it did not start: ${causeOf(error)}`)));
  });
  try {
    return await Promise.race([failure, watch(child)]);
  } finally {
    clearTimeout(timer);
    for (const signal of ENDING_SIGNALS) process.off(signal, passOn);
    endProcessTree(child, workspace);
    await gone;
    child.stdout?.destroy();
  }
}
