import type { ExitCode } from "../output.ts";

type Handler = { run(...args: never[]): Promise<ExitCode> };

/** A command's code is loaded only when it runs, so that none pays for the others at start-up. */
export function lazily(load: () => Promise<Handler>): (...args: unknown[]) => Promise<void> {
  return async (...args) => {
    process.exitCode = await (await load()).run(...(args as never[]));
  };
}
