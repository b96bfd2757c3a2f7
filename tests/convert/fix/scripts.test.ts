import { chmodSync, lstatSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli } from "../../support/cli.ts";
import { folderWith, link, skill, textAt } from "../../support/files.ts";

const modeOf = (...path) => statSync(join(...path)).mode & 0o777;
const hooks = (command) => JSON.stringify({ hooks: { Stop: [{ hooks: [{ type: "command", command }] }] } });

test("a hook's script gets its bit and loses its mark and CRs, and keeps every other byte", async () => {
  const script = Buffer.from("\xEF\xBB\xBF#!/bin/sh\r\necho caf\xE9 hunter2\r\n", "latin1");
  const root = folderWith({ ".claude/settings.json": hooks("./a.sh"), "a.sh": link("real.sh"), "real.sh": script });
  chmodSync(join(root, "real.sh"), 0o640);

  const { stdout } = await cli(root, ["fix", ".", "--dry-run"]);
  expect(stdout).toMatch(/execute bit of a\.sh\n.*byte-order mark of a\.sh\n.*lines of a\.sh with LF/);
  expect(stdout).not.toContain("hunter2");
  expect([readFileSync(join(root, "real.sh")), modeOf(root, "real.sh")]).toEqual([script, 0o640]);

  await cli(root, ["fix", "."]);
  expect(readFileSync(join(root, "real.sh"), "latin1")).toBe("#!/bin/sh\necho caf\xE9 hunter2\n");
  expect([modeOf(root, "real.sh"), lstatSync(join(root, "a.sh")).isSymbolicLink()]).toEqual([0o750, true]);
  expect((await cli(root, ["fix", "."])).stdout).toContain("0 of 1 file changed");
});

test("a skill's scripts are changed only as far as is safe and needed", async () => {
  const files = {
    "no-shebang.py": "import os\n",
    "read-by-node.js": "\uFEFF1\r\n",
    "never-started.sh": "echo\r\n",
    "mixed.sh": "#!/bin/sh\r\ncat <<END\nHost: a\r\nEND\n",
  };
  const root = folderWith({
    "SKILL.md": skill("```sh\n./no-shebang.py\nnode read-by-node.js\n./mixed.sh\n```"),
    ...files,
  });
  await cli(root, ["fix", "."]);
  expect(Object.keys(files).map((name) => [textAt(root, name), modeOf(root, name) & 0o100])).toEqual([
    [files["no-shebang.py"], 0],
    [files["read-by-node.js"], 0],
    [files["never-started.sh"], 0],
    ["#!/bin/sh\ncat <<END\nHost: a\r\nEND\n", 0o100],
  ]);
});

test.for([
  ["!`sh ./scripts/a.sh`", "run `sh <skill folder>/scripts/a.sh` and use its output"],
  ["!`sh ${CLAUDE_SKILL_DIR}/scripts/a.sh`", "run `sh <skill folder>/scripts/a.sh` and use its output"],
  ["<!-- skill-portability-ignore shell-literal -->\n!`sh ${CLAUDE_SKILL_DIR}/scripts/a.sh`"],
])("--unsafe leaves no path in %j that a shell would look for in the project", async ([before, after = before]) => {
  const root = folderWith({ "demo/SKILL.md": skill(before), "demo/scripts/a.sh": "echo\n" });
  await cli(root, ["fix", "demo", "--unsafe"]);
  expect(textAt(root, "demo/SKILL.md")).toBe(skill(after));
});
