import { setTimeout as pause } from "node:timers/promises";

/** Long enough for a host on a busy machine, and short of the time after which a session is given up. */
export const PATIENCE_MS = 45_000;
const POLL_MS = 25;

/** Waits until `isMet`, or patience ends. Either way the caller goes on, and reports what it then sees. */
export async function waitUntil(isMet: () => boolean, patienceMs: number = PATIENCE_MS): Promise<void> {
  const deadline = performance.now() + patienceMs;
  while (!isMet() && performance.now() < deadline) await pause(POLL_MS);
}
