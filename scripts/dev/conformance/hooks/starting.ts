import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { driverFor } from "../../../hosts/drivers/index.ts";
import type { Host } from "../../../hosts/locate.ts";
import { inTurn } from "../../../hosts/session.ts";
import type { HookFamily } from "../../../providers/schema/hooks.ts";
import { onBench } from "./bench.ts";

/** Ways to start a script that has no execute bit. Each has a file of its own, since a host may set the bit. */
const WITHOUT_BIT = {
  "no-bit-plain": "./no-bit-plain",
  "no-bit-with-argument": "./no-bit-with-argument now",
  "no-bit-quoted": '"./no-bit-quoted"',
  "no-bit-by-variable": "$PWD/no-bit-by-variable",
  "no-bit-after-command": "true && ./no-bit-after-command",
};

/** It would block one command, if the host waited for it. */
const BACKGROUND_GUARD = { command: "if grep -q background-guard; then echo No >&2; exit 2; fi", async: true };

/** Which variables a hook's script inherits, whether it needs its execute bit, and whether `async` is waited for. */
export function observeStarting(host: Host, family: HookFamily): Promise<Record<string, string | string[]>> {
  const { shell } = driverFor(host.provider.id).calls;
  const beside = {
    "session-start": Object.values(WITHOUT_BIT).map((command) => ({ command })),
    "before-tool": [BACKGROUND_GUARD],
  };
  return onBench(host, family, { beside }, ({ project, answer, kept }) => {
    const has = (name: string): boolean => existsSync(join(project, name));
    for (const name of Object.keys(WITHOUT_BIT))
      writeFileSync(join(project, name), `#!/bin/sh\ncat > /dev/null\ntouch "$0.ran"\n`, { mode: 0o644 });
    answer(
      "session-start",
      'cat > /dev/null; env > "$kept/env"; echo export FROM_HOOK=yes >> "${CLAUDE_ENV_FILE:-/dev/null}"',
    );
    return {
      script: inTurn(
        () => [shell("touch background-guard")],
        () => [shell("env > shell-env")],
      ),
      result: () => ({
        "script-variables": (kept("env")?.match(/^\w+_(?:PROJECT_DIR|ENV_FILE)(?==.)/gm) ?? []).toSorted(),
        "env-file": /^FROM_HOOK=/m.test(readFileSync(join(project, "shell-env"), "utf8")) ? "applied" : "not applied",
        "background-guard": has("background-guard") ? "passes" : "blocks",
        ...Object.fromEntries(Object.keys(WITHOUT_BIT).map((name) => [name, has(`${name}.ran`) ? "runs" : "not run"])),
      }),
    };
  });
}
