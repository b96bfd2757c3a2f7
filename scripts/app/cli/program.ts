import { Argument, Command, CommanderError } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { InputError } from "../../util/errors.ts";
import { didYouMean } from "../../util/suggest.ts";
import { declareAudit } from "./declare/audit.ts";
import { declareChanges } from "./declare/change.ts";
import { declareDoctor } from "./declare/doctor.ts";
import { lazily } from "./declare/lazily.ts";
import { declareProviders } from "./declare/providers.ts";
import { declareSync } from "./declare/sync.ts";
import { EXIT, tell } from "./output.ts";

export function createProgram(): Command {
  const program = new Command("skill-portability")
    .description("Tells whether an agent skill loads, and does the same thing, in other AI coding tools.")
    .version(manifest.version)
    .option("--registry <dir>", "add or override providers with the YAML files in a folder")
    .configureHelp({ showGlobalOptions: true })
    .exitOverride();

  for (const declare of [declareAudit, declareDoctor, declareChanges, declareSync, declareProviders]) declare(program);
  program
    .command("completion")
    .description("print a script that completes commands, flags and ids")
    .addArgument(new Argument("<shell>").choices(["bash", "zsh", "fish"]))
    .action(lazily(() => import("./commands/completion.ts")));
  return program;
}

export async function runProgram(args: string[]): Promise<void> {
  // A reader such as `head` may close the pipe early, which is no fault.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  const program = createProgram();
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    // With no command the first word is a path, so a mistyped command shows as a path that is not there.
    const hint =
      error instanceof InputError && args[0] && error.cause === args[0]
        ? didYouMean(
            args[0],
            program.commands.map((one) => one.name()),
          )
        : "";
    if (error instanceof InputError) tell(`error: ${error.message}${hint && `.${hint}`}`);
    else if (!(error instanceof CommanderError))
      tell(`internal error, please report it: ${error instanceof Error ? error.stack : error}`);
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.ok : EXIT.wrongCall;
  }
}
