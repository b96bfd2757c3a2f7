import { type Command, Option } from "commander";
import { option } from "../options.ts";
import { lazily } from "./lazily.ts";

export function declareProviders(program: Command): void {
  program
    .command("providers")
    .description("print the provider registry as JSON")
    .addOption(option.providers("all"))
    .addOption(new Option("--pretty", "indent the JSON").conflicts(["table", "ids", "check"]))
    .addOption(new Option("--table", "print a table").conflicts(["ids", "check"]))
    .addOption(new Option("--ids", "print the ids, one a line").conflicts("check"))
    .option("--check", "ask whether each documentation address is live")
    .addOption(option.mirror())
    .action(lazily(() => import("../commands/providers.ts")));

  program
    .command("refresh-provider-docs")
    .description("fetch the vendors' pages into the snapshots")
    .addOption(option.providers("all"))
    .addOption(option.mirror())
    .option("--commit", "commit the files that changed, and no others")
    .action(lazily(() => import("../commands/refresh-provider-docs.ts")));

  program
    .command("install-skill")
    .description("put this tool's own skill where the providers look")
    .addOption(option.providers())
    .option("--user", "install in the home folder instead of the working folder")
    .action(lazily(() => import("../commands/install-skill.ts")));
}
