import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import * as library from "../../../scripts/app/library/index.ts";
import { config, EVERY_KIND, everything, project } from "../../project/sync/support.ts";
import { CLI, cli, SKILL } from "../../support/cli.ts";
import { skill } from "../../support/files.ts";

const FILES = {
  ...config(["claude-code", "codex", "gemini-cli", "opencode", "pi"], "ignore: [vendor/]\n"),
  ...EVERY_KIND,
  "odd/SKILL.md": skill("Use WebFetch on $ARGUMENTS. See [terms](gone.md).", "note: a: b\n", "odd"),
  "odd/.gitignore": "*.log\n",
  ".gemini/commands/mine.toml": 'prompt = "Mine {{args}}"\n',
};

// The other tests run the source. Between them, these commands load the packages that the build bundles.
test.for([
  "audit --providers all",
  "audit odd --format html",
  "audit --providers gemini",
  "audit -",
  "fix odd --unsafe",
  "convert .gemini/commands --to opencode",
  "doctor",
  "sync",
  "explain link-dead",
  "providers",
])("the built command does what the source does: %s", async (line) => {
  const run = async (script) => {
    const { root } = project(FILES);
    const { exit, stdout, stderr } = await cli(root, line.split(" "), { script, input: skill() });
    const [said, told] = [stdout, stderr].map((text) => text.replaceAll(root, "ROOT"));
    return { exit, said, told, files: everything(root) };
  };
  const built = await run(CLI);
  expect(built).toEqual(await run(undefined));
  expect(built.said + built.told).not.toBe("");
});

test("the built library exports what the source does", () => {
  const url = pathToFileURL(join(SKILL, "scripts", "index.mjs"));
  const program = `console.log(JSON.stringify(Object.keys(await import("${url}"))))`;
  const names = execFileSync(process.execPath, ["--input-type=module", "--eval", program], { encoding: "utf8" });
  expect(JSON.parse(names).sort()).toEqual(Object.keys(library).sort());
});
