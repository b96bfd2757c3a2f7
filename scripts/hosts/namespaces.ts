import { spawnSync } from "node:child_process";
import { networkInterfaces } from "node:os";

const SYSTEM_PATH = "/usr/sbin:/usr/bin:/sbin:/bin";
const NAMESPACES = ["--net", "--pid", "--fork", "--kill-child", "--mount-proc"];
// The shell stays as process 1, so that it reaps orphans and the command gets signals as usual.
const WITH_LOOPBACK = ["/bin/sh", "-c", `PATH=${SYSTEM_PATH} ip link set lo up && "$@"; exit $?`, "sh"];

/**
 * What to put before a command so that it has no network but loopback and leaves no process behind.
 * Undefined where this machine does not allow that.
 */
export function isolationPrefix(): string[] | undefined {
  if (process.platform !== "linux") return undefined;
  return ["/usr/bin/unshare", "/bin/unshare"]
    .flatMap((unshare) => [[unshare], [unshare, "--user", "--map-root-user"]])
    .map((start) => [...start, ...NAMESPACES, ...WITH_LOOPBACK])
    .find(([file = "", ...args]) => spawnSync(file, [...args, "/bin/sh", "-c", ":"], { stdio: "ignore" }).status === 0);
}

export function hasOnlyLoopback(): boolean {
  return Object.values(networkInterfaces()).every((addresses) => addresses?.every(({ internal }) => internal));
}
