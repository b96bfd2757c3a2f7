import type { Command } from "commander";
import { bundledRegistry } from "../../../providers/bundled.ts";
import type { Registry } from "../../../providers/registry.ts";
import type { ExitCode } from "../output.ts";

type Handler = { run(registry: Registry, ...args: never[]): Promise<ExitCode> };

/** A command's code is loaded only when it runs, so that none pays for the others at start-up. */
export function lazily(load: () => Promise<Handler>): (this: Command, ...args: unknown[]) => Promise<void> {
  return async function (...args) {
    const { registry: folder } = this.optsWithGlobals<{ registry?: string }>();
    const registry =
      folder === undefined
        ? bundledRegistry()
        : (await import("../../operations/registry.ts")).withOverrides(bundledRegistry(), folder);
    process.exitCode = await (await load()).run(registry, ...(args as never[]));
  };
}
