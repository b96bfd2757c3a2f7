import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { progressLine } from "../../../scripts/app/cli/progress.ts";
import { auditJson, cli } from "../../support/cli.ts";
import { folderWith, skill, writeFiles } from "../../support/files.ts";

const CONFIG = ".agents/portability.yaml";
const BROKEN = "---\nname: broken\ndescription: a: b\n---\nGo.\n";

describe("the configuration", () => {
  test("sets providers and ignored paths, also from a subfolder and in UTF-16; a flag and a named path win", async () => {
    const config = Buffer.from("\uFEFFproviders: [pi, codex]\r\nignore: [fixtures/]\r\n", "utf16le");
    const root = folderWith({ [CONFIG]: config, "s/demo/SKILL.md": skill(), "s/fixtures/broken/SKILL.md": BROKEN });
    const results = await auditJson(join(root, "s"));
    expect(results.map(({ path, providers }) => [path, ...Object.keys(providers)])).toEqual([
      ["demo/SKILL.md", "codex", "pi"],
    ]);
    const [named] = await auditJson(root, ["s/fixtures/broken", "--providers", "cline"]);
    expect(Object.keys(named.providers)).toEqual(["cline"]);
  });

  test("sets how much a rule counts, but never whether a file loads", async () => {
    const rules = "providers: [pi]\nrules:\n  link-dead: error\n  foreign-tool: off\n  yaml-invalid: warning\n";
    const root = folderWith({
      [CONFIG]: rules,
      "a/SKILL.md": skill("[x](gone.md)"),
      "b/SKILL.md": skill("Use WebFetch."),
      "c/SKILL.md": BROKEN,
    });
    expect(
      (await auditJson(root)).map(({ providers, findings }) => [providers.pi.verdict, findings[0]?.severity]),
    ).toEqual([
      ["partial", "error"],
      ["compatible", undefined],
      ["incompatible", "warning"],
    ]);
    expect([(await cli(root, ["a"])).exit, (await cli(root, ["c"])).exit]).toEqual([1, 0]);
  });

  test.for([
    ["providers: [pi\n", /portability.yaml:\d+: not valid YAML/],
    ["ignore: []\nrules:\n  link-dead: loud\n", /portability.yaml:3: rules.link-dead/],
    ["provider: [pi]\n", /portability.yaml:1: .*"provider"/],
    ["providers: [codx]\n", /portability.yaml: unknown provider "codx". Did you mean codex\?/],
  ])("%j is refused with its line", async ([text, message]) => {
    expect(await cli(folderWith({ [CONFIG]: text, "demo/SKILL.md": skill() }), [])).toMatchObject({
      exit: 2,
      stderr: expect.stringMatching(message),
    });
  });
});

test("a baseline excuses old findings wherever their lines move, and no new ones", async () => {
  const root = folderWith({ "broken/SKILL.md": BROKEN });
  expect((await cli(root, ["--baseline", "base.json"])).stderr).toContain("make one with");
  await cli(root, ["--format", "json", "--output", "base.json"]);
  writeFiles(root, { "broken/SKILL.md": BROKEN.replace("name:", "# moved\nname:") });
  expect((await cli(root, ["--baseline", "base.json", "--fail-on", "partial"])).exit).toBe(0);
  writeFiles(root, { "other/SKILL.md": BROKEN });
  const { exit, stdout } = await cli(root, ["--baseline", "base.json", "--format", "github"]);
  expect(stdout).toContain("file=other/");
  expect(stdout).not.toContain("file=broken/");
  expect(exit).toBe(1);
});

test("--check fails while COMPAT.md is missing or out of date, and writes nothing", async () => {
  const root = folderWith({ "demo/SKILL.md": skill() });
  const exits = [(await cli(root, ["demo", "--check"])).exit, (await cli(root, ["demo", "--check"])).exit];
  await cli(root, ["demo", "--write"]);
  exits.push((await cli(root, ["demo", "--check"])).exit);
  writeFiles(root, { "demo/SKILL.md": skill("$ARGUMENTS") });
  expect([...exits, (await cli(root, ["demo", "--check"])).exit]).toEqual([1, 1, 0, 1]);
});

describe("--registry", () => {
  const FACT = "evidence: documented, source: wiki";
  const HOUSE = `name: House
compiled: 2026-01-01
sources: { wiki: { title: Our wiki } }
tools: { capabilities: { shell: { names: [house_shell], ${FACT} } } }
kinds:
  skill:
    support: { value: true, ${FACT} }
    fields: { owner: { use: honoured, checks: [{ must: exist, otherwise: refused, ${FACT} }], ${FACT} } }
`;

  test("adds a provider with one file, whose tools the others then lack, and overrides a part of another", async () => {
    const pi = `sources: { wiki: { title: Our wiki } }\ntools: { capabilities: { web-fetch: { names: [WebFetch], ${FACT} } } }\n`;
    const root = folderWith({
      "r/house.yaml": HOUSE,
      "r/pi.yaml": pi,
      "demo/SKILL.md": skill("Use WebFetch, then call `house_shell`."),
    });
    const [{ providers }] = await auditJson(root, ["demo", "--registry", "r"]);
    expect(providers.house).toMatchObject({ verdict: "incompatible", evidence: "documented" });
    expect(providers.pi.needs).toEqual({ shell: "adaptable", "web-fetch": "met" });
  });

  test("names the file and the key of a mistake", async () => {
    const root = folderWith({ "r/house.yaml": HOUSE.replace("value: true", "value: sure") });
    expect(await cli(root, ["providers", "--registry", "r"])).toMatchObject({
      exit: 2,
      stderr: expect.stringContaining("house.yaml: kinds.skill.support.value"),
    });
  });
});

describe("explain", () => {
  test("gives the cause, the hosts with their evidence, and the remedy", async () => {
    const { stdout } = await cli(folderWith(), ["explain", "byte-order-mark"]);
    expect(stdout).toMatch(/Cause: .*\n\nAffects, by evidence: codex \(observed\).*\n\nRemedy: /s);
  });
});

test.for([
  [["--providers", "gemini"], "gemini-cli"],
  [["--formt", "json"], "--format"],
  [["doctr"], "doctor"],
  [["explain", "link-ded"], "link-dead"],
])("%j gets a suggestion", async ([args, meant]) => {
  expect(await cli(folderWith(), args)).toMatchObject({
    exit: 2,
    stderr: expect.stringContaining(`Did you mean ${meant}?`),
  });
});

test("progress shows only on a terminal, only in a long run, and is wiped at the end", () => {
  vi.useFakeTimers();
  const written = [true, false].map((isTTY) => {
    const writes = [];
    const report = progressLine("audited", { isTTY, write: (text) => writes.push(text) });
    report(0, 2);
    vi.advanceTimersByTime(600);
    report(1, 2);
    report(2, 2);
    return writes;
  });
  vi.useRealTimers();
  expect(written).toEqual([["\r\u001B[Kaudited 1 of 2\r", "\r\u001B[K"], []]);
});
