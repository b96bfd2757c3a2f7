import { join, relative } from "node:path";
import { describe, expect, test } from "vitest";
import { findArtifacts } from "../../scripts/artifacts/find.ts";
import { CONFIG_FILE } from "../../scripts/project/config/locate.ts";
import { cli, git } from "../support/cli.ts";
import { filesUnder, folderWith, link, skill } from "../support/files.ts";
import { REGISTRY } from "../support/registry.ts";

const named = (name) => skill(undefined, "", name);
const AGENT = "---\nname: helper\ndescription: Helps\n---\nHelp.\n";
const SERVERS = JSON.stringify({ mcpServers: { notes: { command: "notes" } } });
const PLUGIN = ".claude-plugin/plugin.json";

function searched(root, inputs = ["."]) {
  const result = {};
  const found = findArtifacts(
    inputs.map((input) => join(root, input)),
    {
      registry: REGISTRY,
      warn() {},
      onPassedOver: (paths) => Object.assign(result, { passedOver: paths.map((path) => relative(root, path)) }),
    },
  );
  return { found: found.map(({ path }) => relative(root, path)), ...result };
}

function repositoryWith(files, name = "work") {
  const root = join(
    folderWith(Object.fromEntries(Object.entries(files).map(([path, text]) => [`${name}/${path}`, text]))),
    name,
  );
  git(root, "init", "-q");
  return root;
}

test.each([
  ["tests/fixtures/app/skills/demo/SKILL.md", skill()],
  ["test/broken/SKILL.md", skill()],
  ["src/__tests__/app/.claude/agents/helper.md", AGENT],
  ["pkg/testdata/AGENTS.md", "Be brief.\n"],
  ["tests/__fixtures__/.mcp.json", SERVERS],
  ["Test-Fixtures/SKILL.md", skill()],
  ["templates/python/CLAUDE.md", "Be brief.\n"],
  ["template/SKILL.md", named("your-name-here")],
  ["_template/SKILL.md", named("my-skill")],
  ["mcp.example.json", SERVERS],
  ["skills/maker/assets/templates/basic/SKILL.md", skill(), { "skills/maker/SKILL.md": named("maker") }],
  ["plugins/kit/tests/cases/demo/SKILL.md", skill(), { [`plugins/kit/${PLUGIN}`]: "{}" }],
  ["fixtures/kit/agents/helper.md", AGENT, { [`fixtures/kit/${PLUGIN}`]: "{}" }],
])("a search passes over %s, and takes it when it is named", (path, text, others = {}) => {
  const root = repositoryWith({ [path]: text, ...others });
  const { found, passedOver } = searched(root);
  expect([found.includes(path), passedOver]).toEqual([false, [path]]);
  expect(searched(root, [path])).toEqual({ found: [path], passedOver: [] });
});

test.each([
  ["test/SKILL.md", named("run-checks")],
  ["templates/SKILL.md", named("templates")],
  ["fixtures/SKILL.md", named("acme-fixtures")],
  ["templates/SKILL.md", "No frontmatter.\n"],
  ["testing/unit/SKILL.md", named("unit")],
  ["latest/contest/SKILL.md", named("contest")],
  ["examples/demo/SKILL.md", skill()],
  ["skills/template/SKILL.md", skill()],
  ["skills/tests/unit/SKILL.md", named("unit")],
  [".claude/skills/fixtures/demo/SKILL.md", skill()],
  [".agents/skills/demo/templates/inner/SKILL.md", named("inner"), { ".agents/skills/demo/SKILL.md": skill() }],
  [".claude/commands/test/run.md", "Run.\n"],
  [".cursor/rules/templates/page.mdc", "Be brief.\n"],
  [".agents/source/commands/test/run.md", "Run.\n"],
  ["tests/unit/AGENTS.md", "Be brief.\n"],
  ["tests/.claude/skills/demo/SKILL.md", skill()],
  ["plugins/test/skills/demo/SKILL.md", skill()],
  ["kits/templates/agents/helper.md", AGENT, { [`kits/templates/${PLUGIN}`]: "{}" }],
  ["commands/test/run.md", "Run.\n", { [PLUGIN]: "{}" }],
  ["templates/demo/SKILL.md", skill(), { [PLUGIN]: JSON.stringify({ skills: ["./templates/demo"] }) }],
  ["templates/demo/SKILL.md", skill(), { ".claude/skills/demo": link("../../templates/demo") }],
])("%s is real", (path, text, others = {}) => {
  const { found, passedOver } = searched(repositoryWith({ [path]: text, ...others }));
  expect([found.includes(path), passedOver]).toEqual([true, []]);
});

test.each(["skills", "templates", "tests"])("it does not matter that the repository is called %s", (name) => {
  const root = repositoryWith({ "demo/SKILL.md": skill(), "template/SKILL.md": named("blank") }, name);
  expect(searched(root)).toEqual({ found: ["demo/SKILL.md"], passedOver: ["template/SKILL.md"] });
});

test("a search that starts inside a collection knows its categories", () => {
  const root = repositoryWith({ "skills/web/test/unit/SKILL.md": named("unit") });
  expect(searched(root, ["skills/web"]).passedOver).toEqual([]);
});

describe("in a project with one fixture", () => {
  const [REAL, FIXTURE] = [".agents/skills/demo/SKILL.md", "tests/fixtures/app/.claude/skills/bad/SKILL.md"];
  const BAD = "---\nname: bad\ndescription: Sorts: by date\n---\nSort.\n";
  const project = () => repositoryWith({ [REAL]: skill(), [FIXTURE]: BAD });
  const SAID = `Passed over 1 test fixture or template: ${FIXTURE}.`;

  test.each([["tests"], ["tests/fixtures/app"], ["**/fixtures/**"], ["tests/**/SKILL.md"], [".", "tests/fixtures"]])(
    "%s names it",
    (...inputs) => {
      const { found, passedOver } = searched(project(), inputs);
      expect([found.includes(FIXTURE), passedOver]).toEqual([true, []]);
    },
  );

  test("a glob for all skills does not name it", () => {
    expect(searched(project(), ["**/SKILL.md"])).toEqual({ found: [REAL], passedOver: [FIXTURE] });
  });

  test("fix needs no path, and leaves it alone until it is named", async () => {
    const root = project();
    expect(await cli(root, ["fix"])).toMatchObject({ exit: 0, stderr: expect.stringContaining(SAID) });
    expect(filesUnder(root)[FIXTURE]).toBe(BAD);
    await cli(root, ["fix", "tests"]);
    expect(filesUnder(root)[FIXTURE]).not.toBe(BAD);
  });

  test("convert lists it, and writes nothing for it", async () => {
    const { stdout, stderr } = await cli(project(), ["convert", ".", "--to", "claude-code", "--format", "json"]);
    const { conversions, passedOver } = JSON.parse(stdout);
    expect([conversions.map(({ path }) => path), passedOver]).toEqual([[REAL], [FIXTURE]]);
    expect(stderr).toContain(SAID);
  });

  test("doctor lists it, and examines it when started there", async () => {
    const root = project();
    const { stdout, stderr } = await cli(root, ["doctor", "--format", "json"]);
    expect(JSON.parse(stdout)).toMatchObject({ items: [{ name: "demo" }], unplaced: [], passedOver: [FIXTURE] });
    expect(stderr).toContain(SAID);
    const inside = JSON.parse((await cli(root, ["doctor", "tests/fixtures/app", "--format", "json"])).stdout);
    expect([inside.items.map(({ name }) => name), inside.passedOver]).toEqual([["bad", "demo"], []]);
  });

  test("init says so, and does not import it", async () => {
    const root = project();
    expect((await cli(root, ["init", "--providers", "codex"])).stderr).toContain(SAID);
    expect(Object.keys(filesUnder(root)).filter((path) => path.includes("/bad/"))).toEqual([FIXTURE]);
  });

  test("what the configuration ignores is not counted", async () => {
    const root = repositoryWith({ [REAL]: skill(), [FIXTURE]: BAD, [CONFIG_FILE]: "ignore: [tests/]\n" });
    expect((await cli(root, ["fix"])).stderr).toBe("");
  });
});

test("a search that finds only fixtures says so", async () => {
  const { exit, stderr } = await cli(folderWith({ "fixtures/demo/SKILL.md": skill() }), ["audit"]);
  expect(exit).toBe(2);
  expect(stderr).toContain("holds only test fixtures or templates, such as fixtures/demo/SKILL.md");
});
