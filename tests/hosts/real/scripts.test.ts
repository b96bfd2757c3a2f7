import { chmodSync } from "node:fs";
import { expect, test } from "vitest";
import { probe } from "../../../scripts/dev/conformance/settings/probe.ts";
import { testBedHost } from "../../../scripts/dev/test-bed.ts";
import { driverFor } from "../../../scripts/hosts/drivers/index.ts";
import { skillsFolderOf } from "../../../scripts/hosts/listing.ts";
import { toolResultsOf, wordsOf } from "../../../scripts/hosts/model/protocol.ts";
import { activation, inTurn, runSession } from "../../../scripts/hosts/session.ts";
import { pathIn, withWorkspace, writeFiles } from "../../../scripts/hosts/workspace.ts";
import { converted } from "../../support/convert.ts";
import { skill } from "../../support/files.ts";
import { REGISTRY } from "../../support/registry.ts";

const idsWhere = (holds) => REGISTRY.runnable.filter(({ kinds }) => holds(kinds)).map(({ id }) => id);

function withSkill(id, body, use) {
  const host = testBedHost(id);
  const folder = `${skillsFolderOf(host.provider)}/demo`;
  return withWorkspace((workspace) => {
    writeFiles(workspace, {
      [`${folder}/SKILL.md`]: skill(body),
      [`${folder}/scripts/sort.sh`]: "echo SORTED-$((1+1))\n",
    });
    return use(host, workspace, pathIn(workspace, `${folder}/SKILL.md`));
  });
}

test.for(idsWhere(() => true))("in %s the model's shell starts in the project, also once a skill is active", (id) =>
  withSkill(id, "Sort the notes.", async (host, workspace, file) => {
    const shell = driverFor(id).calls.shell("echo at=$PWD=; sh scripts/sort.sh");
    const { requests } = await runSession(host, workspace, {
      input: "Use a skill",
      script: inTurn([activation(host, "demo", file)], [shell]),
    });
    const results = requests.flatMap(toolResultsOf).join("\n");
    expect(results).toContain(`at=${workspace.project}=`);
    expect(results).not.toContain("SORTED-2");
  }),
);

const sentWith = (id, body) =>
  withSkill(id, body, async (host, workspace) => {
    const { requests } = await runSession(host, workspace, { input: { skill: "demo", words: [] } });
    return requests.map(wordsOf).join("\n").replaceAll(workspace.project, "PROJECT");
  });

test("in OpenCode inline shell starts in the project, and the skill goes on without a bare script's output", async () => {
  const sent = await sentWith("opencode", "Folder: !`pwd` END\n\nOrder: !`sh scripts/sort.sh`");
  expect(sent).toMatch(/Folder: PROJECT\s+END/);
  expect(sent).not.toContain("SORTED-2");
});

test("in Claude Code inline shell starts in the project, and a bare script keeps the skill from starting", async () => {
  const sent = await sentWith("claude-code", "Folder: !`pwd` END\n\nOrder: !`sh ${CLAUDE_SKILL_DIR}/scripts/sort.sh`");
  expect(sent).toMatch(/Folder: PROJECT\s+END\s+Order: SORTED-2/);
  expect(await sentWith("claude-code", "Order: !`sh scripts/sort.sh`")).toBe("");
});

const script = (name, first = "#!/bin/sh\n") => `${first}if true; then\n  exec sh @HOOK@ ${name}\nfi\n`;
const crlf = (text) => text.replaceAll("\n", "\r\n");

/** The text, the mode and what starts it. */
const SCRIPTS = {
  sound: [script("sound"), 0o755, ""],
  "no-bit": [script("no-bit"), 0o644, ""],
  "no-bit-by-sh": [script("no-bit-by-sh"), 0o644, "sh "],
  "no-bit-by-variable": [script("no-bit-by-variable"), 0o644, '"$CLAUDE_PROJECT_DIR"/'],
  crlf: [crlf(script("crlf")), 0o755, ""],
  "crlf-by-bash": [crlf(script("crlf-by-bash")), 0o755, "bash "],
  "no-shebang": [script("no-shebang", ""), 0o755, ""],
  mark: [script("mark", "\uFEFF#!/bin/sh\n"), 0o755, ""],
  "mark-node": [`\uFEFF#!${process.execPath}\nrequire("child_process").execSync("sh @HOOK@ mark-node");\n`, 0o755, ""],
};

test.for(idsWhere(({ hooks }) => hooks?.support.value))(
  "in %s a hook's script does not run with CRLF, nor as a rule without its execute bit",
  async (id) => {
    const entries = Object.entries(SCRIPTS);
    const hooks = entries.map(([name, [, , by]]) => ({ type: "command", command: `${by}./hooks/${name}` }));
    const { written } = converted(
      { ".claude/settings.json": JSON.stringify({ hooks: { SessionStart: [{ hooks }] } }) },
      id,
    );
    // A shell reads a file that has no shebang as its own, so a shell script gets by without one, and with a mark.
    const running = ["mark", "no-bit-by-sh", "no-shebang", "sound"];
    // Copilot does without the bit where the command is a plain path.
    if (id === "copilot") running.splice(1, 0, "no-bit");
    const { fired } = await probe(
      testBedHost(id),
      { ...written, ...Object.fromEntries(entries.map(([name, [text]]) => [`hooks/${name}`, text])) },
      {
        awaited: { servers: [], hooks: running },
        prepare(workspace) {
          for (const [name, [, mode]] of entries) chmodSync(pathIn(workspace, `hooks/${name}`), mode);
        },
      },
    );
    expect([...fired.keys()].sort()).toEqual(running);
  },
);
