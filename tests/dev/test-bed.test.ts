import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { testBedHost } from "../../scripts/dev/test-bed.ts";
import { driverFor } from "../../scripts/hosts/drivers/index.ts";
import { prepareLaunch } from "../../scripts/hosts/prepare.ts";
import { pathIn, withWorkspace, writeFiles } from "../../scripts/hosts/workspace.ts";
import { REGISTRY } from "../support/registry.ts";

const hostOf = (id: string) => ({ provider: REGISTRY.get(id), file: "", command: [], searchPath: [] });

test("no real host is handed out outside the test bed", () => {
  expect(() => testBedHost("codex")).toThrow(/not isolated/);
});

test.each(REGISTRY.runnable)("$id has a driver", ({ id }) => {
  expect(driverFor(id).promptArguments("Say hello")).toContain("Say hello");
});

test("a workspace's own settings survive every run, and the model's address is the latest", () =>
  withWorkspace(async (workspace) => {
    writeFiles(workspace, {
      "~/.gemini/settings.json": JSON.stringify({ general: { vimMode: true } }),
      "~/.codex/config.toml": '[mcp_servers.notes]\ncommand = "notes"\n',
    });
    for (const url of ["first-address", "second-address"]) {
      for (const id of ["gemini-cli", "codex"]) prepareLaunch(hostOf(id), workspace, url, 1);
    }
    const read = (path: string) => readFileSync(pathIn(workspace, path), "utf8");
    expect(JSON.parse(read("~/.gemini/settings.json")).general).toEqual({ vimMode: true, enableAutoUpdate: false });
    expect(read("~/.codex/config.toml").match(/\w+-address/g)).toEqual(["second-address"]);
    expect(read("~/.codex/config.toml")).toMatch(/\n\[mcp_servers.notes\]\ncommand = "notes"\n$/);
  }));
