import { readFileSync, statfsSync } from "node:fs";
import { tmpdir } from "node:os";

const IN_MEMORY = "/dev/shm";
const ROOM = 2 ** 30;

/** Containers often mount it small, or so that nothing in it can be run. */
function isUsable() {
  try {
    const mount = readFileSync("/proc/self/mounts", "utf8")
      .split("\n")
      .findLast((line) => line.split(" ")[1] === IN_MEMORY);
    const { bavail, bsize } = statfsSync(IN_MEMORY);
    return / rw,/.test(mount) && !mount.includes("noexec") && bavail * bsize > ROOM;
  } catch {
    return false;
  }
}

/** Where tests make their folders: in memory if that can be, since sync flushes what it writes. `TMPDIR` overrides it. */
export const SCRATCH = !process.env.TMPDIR && isUsable() ? IN_MEMORY : tmpdir();
