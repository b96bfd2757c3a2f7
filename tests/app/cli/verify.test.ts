import { expect, test } from "vitest";
import { fakeHost, LIST } from "../../hosts/fake-host.ts";
import { cli } from "../../support/cli.ts";
import { folderWith, skill } from "../../support/files.ts";

const verify = (text, hostsDir, ...more) =>
  cli(folderWith({ "demo/SKILL.md": text }), [
    "verify",
    "demo",
    "--providers",
    "copilot,pi",
    "--hosts-dir",
    hostsDir,
    ...more,
  ]);

test("shows the host's answer and version beside the audit; an absent host is no failure", async () => {
  const { exit, stdout } = await verify(skill(), fakeHost(LIST).folder);
  expect(stdout).toMatch(/copilot +9\.8\.7 +loaded +loaded +`Sorts notes by date`\npi +- +loaded +absent\n/);
  expect(exit).toBe(0);
});

test("points out a disagreement", async () => {
  const { stdout } = await verify(skill("Go.", "argument-hint: [file]\n"), fakeHost(LIST).folder);
  expect(stdout).toContain("Disagreement on copilot: the audit says that it does not load");
});

test("exits 1 where the skill does not load, or the host's answer is not understood", async () => {
  expect(await verify("broken", fakeHost(LIST).folder)).toMatchObject({
    exit: 1,
    stdout: expect.stringMatching(/not-loaded +not-loaded/),
  });
  expect(await verify(skill(), fakeHost('console.log("{}")').folder)).toMatchObject({
    exit: 1,
    stdout: expect.stringContaining("unexpected"),
  });
});

test("with no host at all, nothing is verified", async () => {
  expect(await verify(skill(), folderWith())).toMatchObject({
    exit: 2,
    stderr: expect.stringContaining("no host was found"),
  });
});
