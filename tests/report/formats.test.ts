import { execFileSync, spawnSync } from "node:child_process";
import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { auditJson, cli, ROOT } from "../support/cli.ts";
import { folderWith, skill, textAt } from "../support/files.ts";

const FILES = {
  "my skills/é,1/SKILL.md": "---\nname: a\ndescription: 100%: sure\n---\nUse [x](gone.md).\n",
  "demo/SKILL.md": skill(),
};

function validator(Validator, path) {
  const ajv = new Validator({ strict: false, unicodeRegExp: false });
  addFormats(ajv);
  const validate = ajv.compile(JSON.parse(textAt(ROOT, path)));
  return (value) => (validate(value) ? [] : validate.errors);
}

test("SARIF is valid against the 2.1.0 schema", async () => {
  const sarif = JSON.parse((await cli(folderWith(FILES), ["--format", "sarif"])).stdout);
  expect(
    validator(Ajv2020, "node_modules/@microsoft/sarif-multitool-ts/assets/sarif-2.1.0.schema.json")(sarif),
  ).toEqual([]);
  expect(sarif.runs[0].results[0]).toMatchObject({
    ruleId: "yaml-invalid",
    level: "error",
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: "my%20skills/%C3%A9%2C1/SKILL.md" },
          region: { startLine: 3, startColumn: 18 },
        },
      },
    ],
  });
});

test("the published schemas accept a real result and a configuration, and refuse a wrong one", async () => {
  const result = JSON.parse(
    (await cli(folderWith({ ...FILES, "AGENTS.md": "Be brief.\n" }), ["--format", "json"])).stdout,
  );
  expect(validator(Ajv, "references/schemas/result.schema.json")({ ...result, later: 1 })).toEqual([]);
  const config = validator(Ajv, "references/schemas/config.schema.json");
  expect(config({ providers: ["pi"], rules: { "link-dead": "off" } })).toEqual([]);
  expect(config({ rules: { "link-dead": "loud" } })).not.toEqual([]);
});

test("a large result is still one JSON document", async () => {
  const files = Object.fromEntries(
    Array.from({ length: 230 }, (_, index) => [`s${index}/SKILL.md`, skill("Go.", "", `s${index}`)]),
  );
  expect(await auditJson(folderWith(files))).toHaveLength(230);
});

test("annotations keep a file's text from ending the command or starting another", async () => {
  const root = folderWith({ ...FILES, "x\n::error::a/SKILL.md": skill() });
  const lines = (await cli(root, ["--format", "github", "--providers", "pi,cursor"])).stdout.trimEnd().split("\n");
  expect(lines[0]).toMatch(
    /^::error file=my skills\/é%2C1\/SKILL.md,line=3,col=18,title=yaml-invalid::.*On: pi\. Fix: .*100%25/,
  );
  expect(lines.filter((line) => !/^::\w+ file=[^:,]+,line=\d+,col=\d+,title=[\w-]+::/.test(line))).toEqual([
    expect.stringMatching(/^skill-portability: /),
  ]);
});

test("the badge counts the providers on which everything is compatible", async () => {
  const root = folderWith({ "demo/SKILL.md": skill("Use $ARGUMENTS.") });
  await cli(root, ["--providers", "claude-code,pi", "--badge", "badge.svg"]);
  expect(textAt(root, "badge.svg")).toMatch(/^<svg .*aria-label="portable: 1\/2 providers"/);
});

test("the action's step annotates, writes SARIF and fails", () => {
  const root = folderWith(FILES);
  const env = {
    PATH: process.env.PATH,
    ACTION_PATH: ROOT,
    PATHS: "my skills\ndemo\n",
    PROVIDERS: "",
    FAIL_ON: "incompatible",
    BASELINE: "",
    SARIF: "out.sarif",
  };
  const { run } = parse(textAt(ROOT, "action.yml")).runs.steps.at(-1);
  const { status, stdout } = spawnSync("bash", ["-eo", "pipefail", "-c", run], { cwd: root, env, encoding: "utf8" });
  expect(stdout).toContain("::error file=my skills/");
  expect(JSON.parse(textAt(root, "out.sarif")).version).toBe("2.1.0");
  expect(status).toBe(1);
});

test("the pre-commit hook's command audits the repository", async () => {
  const [{ entry }] = parse(textAt(ROOT, ".pre-commit-hooks.yaml"));
  expect((await cli(folderWith(FILES), entry.split(" ").slice(1))).exit).toBe(1);
});

test.for([
  ["skill-portability conv", "convert"],
  ["skill-portability audit --fail", "--fail-on"],
  ["skill-portability --format sa", "sarif"],
  ["skill-portability convert x --to pi,cod", "pi,codex"],
  ["skill-portability explain link-d", "link-dead"],
])("bash completes %j", async ([line, expected]) => {
  const { stdout: script } = await cli(ROOT, ["completion", "bash"]);
  const ask = `${script}\nCOMP_WORDS=(${line}); COMP_CWORD=${line.split(" ").length - 1}; _skill_portability; echo "\${COMPREPLY[@]}"`;
  expect(execFileSync("bash", ["-c", ask], { encoding: "utf8" })).toBe(`${expected}\n`);
});
