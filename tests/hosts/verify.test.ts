import { existsSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { isolationPrefix } from "../../scripts/hosts/namespaces.ts";
import { verifySkills } from "../../scripts/hosts/verify.ts";
import { InputError } from "../../scripts/util/errors.ts";
import { filesUnder, folderWith, link, skill } from "../support/files.ts";
import { REGISTRY } from "../support/registry.ts";
import { fakeHost, fakeProgram, isRunning, LIST } from "./fake-host.ts";

const LOADED = { status: "loaded", name: "demo", description: "Sorts notes by date" };
const skillFolder = (files = {}) => join(folderWith({ "demo/SKILL.md": skill(), ...files }), "demo");

async function verify(path: string, { folders = [skillFolder()], id = "copilot", ...options } = {}) {
  const [result] = await verifySkills(REGISTRY, folders, [REGISTRY.get(id)], { path, isolate: false, ...options });
  return result;
}

test("a host that is not installed is absent, and a provider with no host is left out", async () => {
  const results = await verifySkills(REGISTRY, [skillFolder()], REGISTRY.select("codex,cursor"), {
    path: folderWith(),
  });
  expect(results).toEqual([
    { provider: "codex", file: null, version: null, isolated: false, answers: [{ status: "absent" }] },
  ]);
});

test("a folder that does not exist is the caller's mistake", async () => {
  await expect(verify(folderWith(), { folders: [join(folderWith(), "gone")] })).rejects.toThrow(InputError);
});

test("a host in an npm prefix is run from its package, with no link in .bin", async () => {
  const hostsDir = folderWith({
    "node_modules/@github/copilot/package.json": JSON.stringify({ bin: { copilot: "loader.js" } }),
    "node_modules/@github/copilot/loader.js": fakeProgram(LIST, ""),
  });
  expect(await verify("", { hostsDir })).toMatchObject({ version: "9.8.7", answers: [LOADED] });
});

describe.skipIf(process.platform === "win32")("with a fake executable", () => {
  test("it tells loaded from refused, and gives the version", async () => {
    const { folder } = fakeHost(LIST);
    const folders = [skillFolder(), skillFolder({ "demo/SKILL.md": "broken" })];
    expect(await verify(folder, { folders })).toEqual({
      provider: "copilot",
      file: join(folder, "copilot"),
      version: "9.8.7",
      isolated: false,
      answers: [LOADED, { status: "not-loaded" }],
    });
  });

  test("a folder of executables is searched instead of PATH", async () => {
    const { folder } = fakeHost(LIST);
    expect((await verify("", { hostsDir: folder })).answers).toEqual([LOADED]);
    expect((await verify(folder, { hostsDir: folderWith() })).answers).toEqual([{ status: "absent" }]);
  });

  test("two skills of one name do not mask each other", async () => {
    const root = folderWith({ "first/SKILL.md": skill(), "second/SKILL.md": skill() });
    const folders = [join(root, "first"), join(root, "second")];
    expect((await verify(fakeHost(LIST).folder, { folders })).answers).toEqual([LOADED, LOADED]);
  });

  test.each([
    ["prose", 'console.log("Please sign in")', /printed no JSON: Please sign in/],
    ["a crash", 'console.error("no such command"); process.exit(3)', /no such command/],
    ["a new shape", "console.log(JSON.stringify({ skills: [] }))", /new shape/],
    ["an empty list", 'console.log("[]")', /known to be good/],
    ["paths in a new form", LIST.replace("path.dirname(file)", '"skill:" + folder'), /known to be good/],
  ])("%s is an unexpected answer", async (_, program, detail) => {
    const { answers } = await verify(fakeHost(program).folder);
    expect(answers).toEqual([{ status: "unexpected", detail: expect.stringMatching(detail) }]);
  });

  test.each(["claude-code", "codex", "gemini-cli", "opencode", "pi", "copilot", "qwen-code", "cline"])(
    "%s: exiting with 0 and no word is not a pass",
    async (id) => {
      const { answers } = await verify(fakeHost("", REGISTRY.get(id).host?.command).folder, { id });
      expect(answers).toMatchObject([{ status: "unexpected" }]);
    },
  );

  test.each(["copilot", "codex"])("%s: a host that hangs is timed out and ended", async (id) => {
    const host = fakeHost('note(process.pid); process.on("SIGTERM", () => {}); setTimeout(() => {}, 60_000)', id);
    const { answers } = await verify(host.folder, { id, timeoutMs: 3000 });
    expect(answers).toEqual([{ status: "timed-out", detail: "no answer in 3 s" }]);
    expect(isRunning(host.notes())).toBe(false);
  });

  test.each([false, true])("a child that is left behind is ended (detached: %s)", async (detached) => {
    const host = fakeHost(`
      const options = { detached: ${detached}, stdio: "inherit" };
      const child = require("node:child_process").spawn(process.execPath, ["-e", "setTimeout(() => {}, 60_000)"], options);
      child.unref();
      note(child.pid);
      ${LIST}`);
    expect((await verify(host.folder)).answers).toEqual([LOADED]);
    expect(host.notes()).toBeGreaterThan(1);
    await expect.poll(() => isRunning(host.notes())).toBe(false);
  });

  test("the host gets a throwaway home and none of the caller's environment", async () => {
    vi.stubEnv("CALLER_SECRET", "value");
    onTestFinished(() => void vi.unstubAllEnvs());
    const host = fakeHost(`note({ env: process.env, cwd: process.cwd() }); ${LIST}`);
    await verify(host.folder);
    const { env, cwd } = host.notes();
    expect(env).not.toHaveProperty("CALLER_SECRET");
    expect(env.HOME).not.toBe(homedir());
    expect([existsSync(env.HOME), existsSync(cwd)]).toEqual([false, false]);
  });

  test("the host gets a copy of only what decides loading", async () => {
    const folder = skillFolder({
      "demo/SKILL.md": link("../real.md"),
      "real.md": skill(),
      "demo/.gitignore": "*.log",
      "demo/agents/openai.yaml": "policy: {}",
      "demo/.claude-plugin/plugin.json": "{}",
      "demo/.mcp.json": "{}",
      "demo/hooks/hooks.json": "{}",
    });
    const before = filesUnder(join(folder, ".."));
    const host = fakeHost(`
      const own = ".agents/skills/demo/SKILL.md";
      note({ files: fs.readdirSync(path.dirname(own), { recursive: true }).sort(), isLink: fs.lstatSync(own).isSymbolicLink() });
      ${LIST}
      fs.writeFileSync(own, "overwritten");`);
    expect((await verify(host.folder, { folders: [folder] })).answers).toEqual([LOADED]);
    expect(host.notes()).toEqual({
      files: [".gitignore", "SKILL.md", "SKILL.md.target", "agents", "agents/openai.yaml"],
      isLink: true,
    });
    expect(filesUnder(join(folder, ".."))).toEqual(before);
  });

  test.each(["---js", "\uFEFF--- JavaScript"])("frontmatter that opens with %s reaches no host", async (fence) => {
    const folder = skillFolder();
    writeFileSync(join(folder, "SKILL.md"), `${fence}\n{ name: "demo" }\n---\n`);
    const host = fakeHost(`note("asked"); ${LIST}`);
    expect((await verify(host.folder, { folders: [folder] })).answers).toMatchObject([{ status: "withheld" }]);
    expect(host.notes()).toBeUndefined();
  });

  test.skipIf(!isolationPrefix())("where namespaces are allowed, the host has loopback only", async () => {
    const host = fakeHost(`note(Object.keys(require("node:os").networkInterfaces())); ${LIST}`);
    expect(await verify(host.folder, { isolate: true })).toMatchObject({ isolated: true, answers: [LOADED] });
    expect(host.notes()).toEqual(["lo"]);
  });
});
