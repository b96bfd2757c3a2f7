import { Command, CommanderError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { InputError } from "../errors.ts";
import { option } from "./options.ts";
import { EXIT, type ExitCode, tell } from "./output.ts";

type Handler = { run(...args: never[]): Promise<ExitCode> };

/** A command's code is loaded only when it runs, so that none pays for the others at start-up. */
function lazily(load: () => Promise<Handler>): (...args: unknown[]) => Promise<void> {
  return async (...args) => {
    process.exitCode = await (await load()).run(...(args as never[]));
  };
}

export function createProgram(): Command {
  const program = new Command("skill-portability")
    .description("Tells whether an agent skill loads, and does the same thing, in other AI coding tools.")
    .version(manifest.version)
    .exitOverride();

  program
    .command("audit", { isDefault: true })
    .description("give a verdict for each provider (the default command)")
    .argument("[paths...]", "folders, files or globs; - for standard input (default: search the working folder)")
    .addOption(option.providers())
    .addOption(option.kind())
    .addOption(option.from())
    .addOption(option.format())
    .addOption(option.output())
    .addOption(option.failOn())
    .option("--write", "also write COMPAT.md")
    .action(lazily(() => import("./commands/audit.ts")));

  program
    .command("prompts")
    .description("write one subagent prompt for each provider")
    .argument("<path>", "one skill; - for standard input")
    .requiredOption("--out <dir>", "the folder for <id>.md")
    .addOption(option.providers())
    .addOption(option.kind())
    .addOption(option.from())
    .action(lazily(() => import("./commands/prompts.ts")));

  program
    .command("report")
    .description("merge the subagents' replies, print the matrix and write COMPAT.md")
    .argument("<path>", "one skill; - for standard input")
    .requiredOption("--reviews <dir>", "the folder that holds each reply as <id>.md")
    .addOption(option.providers())
    .addOption(option.kind())
    .addOption(option.from())
    .addOption(option.format())
    .addOption(option.output())
    .addOption(option.failOn())
    .action(lazily(() => import("./commands/report.ts")));

  program
    .command("fix")
    .description("make the smallest edits that let a file load everywhere")
    .argument("<paths...>", "folders, files or globs")
    .option("--dry-run", "show the edits, and make none")
    .option("--unsafe", "also rename, shorten descriptions and rewrite prose")
    .addOption(option.providers())
    .addOption(option.kind())
    .addOption(option.from())
    .action(lazily(() => import("./commands/fix.ts")));

  program
    .command("convert")
    .description("write files in other providers' forms, and report every loss")
    .argument("<paths...>", "files, a project or a plugin; - for standard input")
    .requiredOption("--to <ids>", "comma-separated provider ids, or all")
    .option("--out <dir>", "the project root to write into", ".")
    .addOption(new Option("--as <kind>", "turn subagents and commands into portable skills").choices(["skill"]))
    .option("--dry-run", "show the plan, and write nothing")
    .option("--strict", "if anything would be lost, write nothing and exit 1")
    .option("--force", "replace files that differ, and keep a backup of each")
    .addOption(option.kind())
    .addOption(option.from())
    .addOption(option.format(["text", "json", "markdown"]))
    .action(lazily(() => import("./commands/convert.ts")));

  program
    .command("providers")
    .description("print the provider registry as JSON")
    .addOption(option.providers("all"))
    .addOption(new Option("--pretty", "indent the JSON").conflicts(["table", "ids", "check"]))
    .addOption(new Option("--table", "print a table").conflicts(["ids", "check"]))
    .addOption(new Option("--ids", "print the ids, one a line").conflicts("check"))
    .option("--check", "ask whether each documentation address is live")
    .addOption(option.mirror())
    .action(lazily(() => import("./commands/providers.ts")));

  program
    .command("refresh-provider-docs")
    .description("fetch the vendors' pages into the snapshots")
    .addOption(option.providers("all"))
    .addOption(option.mirror())
    .option("--commit", "commit the files that changed, and no others")
    .action(lazily(() => import("./commands/refresh-provider-docs.ts")));

  program
    .command("install-skill")
    .description("put this tool's own skill where the providers look")
    .addOption(option.providers())
    .option("--user", "install in the home folder instead of the working folder")
    .action(lazily(() => import("./commands/install-skill.ts")));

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
