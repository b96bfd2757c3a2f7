import { type ChildProcess, spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { WORKSPACE_MARKER } from "./environment.ts";
import type { Workspace } from "./workspace.ts";

/** Ends a host and all that it started, including a daemon that left its process group. */
export function endProcessTree(child: ChildProcess, workspace: Workspace): void {
  if (child.pid === undefined) return;
  if (process.platform === "win32") {
    // The id of a process that has exited may belong to another by now.
    if (child.exitCode !== null) return;
    const taskkill = join(process.env.SystemRoot ?? "C:\\Windows", "System32", "taskkill.exe");
    spawnSync(taskkill, ["/pid", String(child.pid), "/t", "/f"], { stdio: "ignore", windowsHide: true });
    return;
  }
  kill(-child.pid);
  // One may start another between the look and the signal, and that would write into the workspace as it is removed.
  const ended = new Set<number>();
  for (let known = -1; known < ended.size; ) {
    known = ended.size;
    for (const pid of processesWith(`${WORKSPACE_MARKER}=${workspace.root}`)) {
      if (!ended.has(pid)) kill(pid);
      ended.add(pid);
    }
  }
}

function kill(pid: number): void {
  try {
    process.kill(pid, "SIGKILL");
  } catch {
    // It has already gone.
  }
}

function processesWith(variable: string): number[] {
  if (process.platform === "linux") {
    return readdirSync("/proc")
      .filter((name) => /^\d+$/.test(name) && startingEnvironment(name).includes(variable))
      .map(Number);
  }
  const listing = spawnSync("/bin/ps", ["-xEww", "-o", "pid=,command="], { encoding: "utf8", maxBuffer: 2 ** 28 });
  return (listing.stdout ?? "")
    .split("\n")
    .filter((line) => line.includes(variable))
    .map((line) => Number.parseInt(line, 10))
    .filter((pid) => pid > 1);
}

function startingEnvironment(pid: string): string[] {
  try {
    return readFileSync(`/proc/${pid}/environ`, "utf8").split("\0");
  } catch {
    return [];
  }
}
