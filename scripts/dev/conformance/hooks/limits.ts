import { existsSync } from "node:fs";
import { join } from "node:path";
import { driverFor } from "../../../hosts/drivers/index.ts";
import type { Host } from "../../../hosts/locate.ts";
import type { HookFamily } from "../../../providers/schema/hooks.ts";
import { type Bench, eventAt, type Part } from "./bench.ts";

/** In characters. */
const LENGTHS = [9_900, 10_100, 60_000];

/** It would block one command, if it were given the time. */
export const LATE_GUARD = { command: "if grep -q late-guard; then sleep 8; echo No >&2; exit 2; fi", seconds: 2 };

function textOf(length: number): string {
  return Array.from({ length: length / 20 }, (_, index) => `note ${length} ${index}`.padEnd(19, ".")).join(" ");
}

/** What becomes of long context, and of a guard that runs out of time. */
export function limits(host: Host, family: HookFamily, { start, answer }: Bench): Part<string> {
  const { shell } = driverFor(host.provider.id).calls;
  const reply = (length: number): string => {
    const additionalContext = textOf(length);
    const specific = { hookSpecificOutput: { hookEventName: eventAt(family, "after-tool"), additionalContext } };
    return JSON.stringify(host.provider.id === "copilot" ? { additionalContext } : specific);
  };
  return {
    steps: [
      ...LENGTHS.map((length) => () => {
        answer("after-tool", `cat > /dev/null; echo '${reply(length)}'`);
        return [shell(`echo ${length}`)];
      }),
      () => [shell("touch late-guard")],
    ],
    result: (told) => ({
      ...Object.fromEntries(
        LENGTHS.map((length) => [
          `context-of-${length}`,
          told.includes(textOf(length)) ? "whole" : told.includes(`note ${length} 0`) ? "cut" : "absent",
        ]),
      ),
      "late-guard": existsSync(join(start, "late-guard")) ? "passes" : "blocks",
    }),
  };
}
