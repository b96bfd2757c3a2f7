import { resolve } from "node:path";
import { Command, InvalidArgumentError } from "commander";
import { runCheck } from "../check-command.ts";
import { writeRelease } from "./folder.ts";
import { releaseTree } from "./tree.ts";

function webAddress(value: string): string {
  if (!/^https?:\/\/[\w.:-]+\/[\w./~-]+$/.test(value))
    throw new InvalidArgumentError("Give an address such as https://github.com/OWNER/skill-portability.");
  return value.replace(/(?:\.git)?\/*$/, "");
}

const command = new Command("npm run release --")
  .description("Writes the built tree, which every way of installing can use with no install step.")
  .argument("<dir>", "a new or empty folder, or one that holds an earlier release")
  .option("--repository <url>", "the repository's web address, for the README and the manifests", webAddress);

await runCheck<{ repository?: string }>(command, async ({ repository }) => {
  // npm runs a script in the project's root, and keeps the caller's folder in INIT_CWD.
  const folder = resolve(process.env.INIT_CWD ?? "", command.args[0] ?? "");
  const tree = await releaseTree(repository);
  writeRelease(folder, tree);
  console.log(`${folder}: ${tree.size} files written`);
  return true;
});
