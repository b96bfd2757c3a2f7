import { Command, CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { InputError } from "../errors.ts";
import { declareAudit } from "./declare/audit.ts";
import { declareChanges } from "./declare/change.ts";
import { declareDoctor } from "./declare/doctor.ts";
import { declareProviders } from "./declare/providers.ts";
import { declareSync } from "./declare/sync.ts";

import { EXIT, tell } from "./output.ts";

export function createProgram(): Command {
  const program = new Command("skill-portability")
    .description("Tells whether an agent skill loads, and does the same thing, in other AI coding tools.")
    .version(manifest.version)
    .exitOverride();

  for (const declare of [declareAudit, declareDoctor, declareChanges, declareSync, declareProviders]) declare(program);
  return program;
}

export async function runProgram(args: string[]): Promise<void> {
  // A reader such as `head` may close the pipe early, which is no fault.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  try {
    await createProgram().parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof InputError) tell(`error: ${error.message}`);
    else if (!(error instanceof CommanderError))
      tell(`internal error, please report it: ${error instanceof Error ? error.stack : error}`);
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.ok : EXIT.wrongCall;
  }
}
