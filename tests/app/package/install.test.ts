import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { cli, ROOT } from "../../support/cli.ts";
import { folderWith, skill, textAt } from "../../support/files.ts";

const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" });

function packed() {
  const folder = folderWith();
  run(ROOT, "npm", "pack", "--pack-destination", folder);
  return join(folder, readdirSync(folder)[0]);
}

const USE = `import * as library from "skill-portability";
import { audit, convert, providers, type AuditResult } from "skill-portability";
const result: AuditResult = await audit("demo", { providers: ["pi"] });
const { ok } = await convert("demo", { to: ["pi"], dryRun: true });
console.log(JSON.stringify([Object.keys(library), result.artifacts[0]?.providers.pi?.verdict, ok, providers()[0]]));
`;

test.for([
  ["npm pack", packed],
  ["a git URL", () => `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}`],
])("installed from %s, the command, the skill and the typed library work", async ([, source]) => {
  const root = folderWith({ "package.json": '{ "type": "module" }', "demo/SKILL.md": skill(), "use.ts": USE });
  run(root, "npm", "install", "--no-audit", "--no-fund", source());
  const command = join(root, "node_modules/.bin/skill-portability");
  expect(run(root, command, "demo")).toContain("10 compatible");

  run(root, command, "install-skill", "--providers", "codex");
  const script = join(root, ".agents/skills/skill-portability/scripts/cli.mjs");
  expect(await cli(root, ["prompts", "demo", "--out", "prompts"], { script })).toMatchObject({ exit: 0, stderr: "" });

  run(root, join(ROOT, "node_modules/.bin/tsc"), "use.ts", "--strict", "--module", "nodenext", "--target", "es2022");
  expect(JSON.parse(run(root, process.execPath, "use.js"))).toEqual([
    ["audit", "convert", "providers"],
    "compatible",
    true,
    { id: "claude-code", name: "Claude Code", default: true },
  ]);
  const [manifest, plugin] = ["package.json", ".claude-plugin/plugin.json"].map((file) =>
    JSON.parse(textAt(root, "node_modules/skill-portability", file)),
  );
  expect(plugin).toMatchObject({ name: manifest.name, version: manifest.version });
});
