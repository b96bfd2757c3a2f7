import { execFileSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { findArtifacts } from "../../scripts/artifacts/find.ts";
import { readArtifact } from "../../scripts/artifacts/read.ts";
import { auditArtifact } from "../../scripts/audit/audit.ts";
import { toJson } from "../../scripts/report/json.ts";
import { folderWith, link, skill } from "../support/files.ts";
import { REGISTRY } from "../support/registry.ts";

const SH = "#!/bin/sh\necho hello\n";
const BASH = "#!/usr/bin/env bash\n";
const PY = "#!/usr/bin/env python3\nprint(1)\n";
const fenced = (command, language = "sh") => `\`\`\`${language}\n${command}\n\`\`\``;
const hooks = (command, more) =>
  JSON.stringify({ hooks: { SessionStart: [{ hooks: [{ type: "command", command, ...more }] }] } });

/** Reads the first file. A name that ends in `*` is executable. */
function read(files, prepare) {
  const root = folderWith(
    Object.fromEntries(Object.entries(files).map(([path, text]) => [path.replace(/\*$/, ""), text])),
  );
  for (const path of Object.keys(files)) if (path.endsWith("*")) chmodSync(join(root, path.slice(0, -1)), 0o755);
  prepare?.(root);
  const [found] = findArtifacts([join(root, Object.keys(files)[0])], { registry: REGISTRY, warn() {} });
  return readArtifact(REGISTRY, found);
}

function readSkill(body, files, frontmatter, prepare) {
  const all = Object.entries({ "SKILL.md": skill(body, frontmatter), ...files });
  return read(Object.fromEntries(all.map(([path, text]) => [`demo/${path}`, text])), prepare);
}

const findingsOf = (artifact) =>
  toJson([auditArtifact(artifact, { providers: REGISTRY.select("claude-code,opencode,pi") })]).artifacts[0].findings;
const said = (artifact) =>
  findingsOf(artifact)
    .filter(({ rule }) => /^script-|^file-checkout/.test(rule))
    .map(({ rule, severity }) => `${severity} ${rule}`);

test.for([
  [fenced("scripts/a.sh --all"), "code-block bare undefined"],
  [fenced("$ FOO=1 timeout 5 bash -eu ./scripts/a.sh | tee log"), "code-block bare bash"],
  [fenced('cat x |\\\n  sh \\\n  "${CLAUDE_SKILL_DIR}/scripts/a.sh"'), "code-block skill sh"],
  [fenced('out="$(sh <skill folder>/scripts/a.sh)"'), "code-block other sh"],
  [fenced("bash -c 'source {baseDir}/scripts/a.sh'"), "code-block other source"],
  ["Run `uv run --with rich python scripts/b.py`.", "code-span bare uv"],
  ["Use `python3 ~/.claude/skills/demo/scripts/b.py`.", "code-span other python3"],
  ["Use `scripts/tool --help`.", "code-span bare undefined"],
  ["Now: !`sh ${CLAUDE_SKILL_DIR}/scripts/a.sh`", "inline-shell skill sh"],
  [fenced("sh scripts/a.sh", "!"), "inline-shell bare sh"],
  ["The file `scripts/a.sh` sorts.", undefined],
  [fenced("cat scripts/a.sh # sh scripts/a.sh"), undefined],
  [fenced("scripts/a.sh   # sorts\nscripts/b.py - counts", ""), undefined],
  [fenced("python -m pytest scripts/b.py"), undefined],
  [fenced("sh scripts/a.sh", "markdown"), undefined],
  [fenced("sh tools/a.sh"), undefined],
])("%j starts %s", ([body, expected]) => {
  const { scripts } = readSkill(body, { "scripts/a.sh": SH, "scripts/b.py": PY, "scripts/tool": SH });
  expect(scripts.map(({ place, base, interpreter }) => `${place} ${base} ${interpreter}`)).toEqual(
    expected ? [expected] : [],
  );
});

const crlf = (text) => text.replaceAll("\n", "\r\n");

test.for([
  ["a sound script", "", "a.sh*", SH, []],
  ["no execute bit", "", "a.sh", SH, ["warning script-mode"]],
  ["no bit, and an interpreter", "sh ", "a.sh", SH, []],
  ["an empty file", "", "a.sh", "", []],
  ["CRLF in a shebang", "", "a.py*", crlf(PY), ["warning script-encoding"]],
  ["CRLF in a shell script", "bash ", "a.sh", crlf(SH), ["warning script-encoding"]],
  ["CRLF that Node.js reads", "node ", "a.js", crlf("#!/usr/bin/env node\n1\n"), []],
  ["a CR in a here-document", "sh ", "a.sh", "cat <<END\nHost: a\r\nEND\n", []],
  ["a mark before a shebang", "", "a.py*", `\uFEFF${PY}`, ["warning script-encoding"]],
  ["a mark in a shell script", "", "a.sh*", `\uFEFF${SH}`, ["note script-encoding"]],
  ["UTF-16", "sh ", "a.sh", Buffer.from(`\uFEFF${SH}`, "utf16le"), ["warning script-encoding"]],
  ["PowerShell as Windows saves it", "pwsh ", "a.ps1", "\uFEFFecho 1\r\n", []],
  ["Python without a shebang", "", "a.py*", "print(1)\n", ["warning script-shebang"]],
  ["shell without a shebang", "", "a.sh*", "echo 1\n", ["note script-shebang"]],
  ["a compiled program", "", "a*", Buffer.from([0x7f, 0x45, 0, 0]), []],
  ["one machine's interpreter", "", "a.py*", "#!/Users/ann/.venv/bin/python3\n", ["warning script-shebang"]],
  ["Homebrew's interpreter", "", "a.sh*", "#!/opt/homebrew/bin/bash\n", ["note script-shebang"]],
  ["two words for env", "", "a.py*", "#!/usr/bin/env uv run\n", ["warning script-shebang"]],
  ["env -S", "", "a.py*", "#!/usr/bin/env -S uv run\n", []],
  ["bash under sh", "sh ", "a.sh", `${BASH}[[ -f a ]]\n`, ["warning script-bash-syntax"]],
  ["bash under a shebang for sh", "", "a.sh*", "#!/bin/sh\nall=(a b)\n", ["warning script-bash-syntax"]],
  ["bash in text alone", "sh ", "a.sh", "# [[ a ]]\nawk '\nfunction f() {}'\necho \"a=(b)\"\ngrep [[:alpha:]]\n", []],
  ["GNU's sed", "bash ", "a.sh", "sed -i 's/a/b/' f\nsed -i 's/c/d/' f\n", ["note script-platform"]],
  ["sed for both", "bash ", "a.sh", "sed -i.bak 's/a/b/' f\n", []],
  ["stat with a fallback", "bash ", "a.sh", "stat -c %s f || stat -f %z f\n", []],
  ["bash 4", "bash ", "a.sh", "declare -A seen\n", ["note script-platform"]],
  ["a module for Unix", "uv run ", "a.py", "import os, fcntl\n", ["note script-platform"]],
  ["that module under try", "uv run ", "a.py", "try:\n    import fcntl\nexcept ImportError: pass\n", []],
  ["python3", "python3 ", "a.py", PY, ["note script-platform"]],
  ["python", "python ", "a.py", PY, ["note script-platform"]],
])("%s, in a skill and in a hook", ([, by, name, text, expected]) => {
  const path = `scripts/${name.replace("*", "")}`;
  const files = { [`scripts/${name}`]: text };
  expect(said(readSkill(fenced(`${by}<skill folder>/${path}`), files))).toEqual(expected);
  expect(said(read({ ".claude/settings.json": hooks(`${by}"$CLAUDE_PROJECT_DIR"/${path}`), ...files }))).toEqual(
    expected,
  );
});

test("many scripts with one fault are one finding, and a skill that sets the bit itself has none", () => {
  const files = { "scripts/a.sh": SH, "scripts/b.sh": SH };
  const commands = "$DIR/scripts/a.sh\n$DIR/scripts/b.sh\n$DIR/scripts/a.sh 2";
  expect(findingsOf(readSkill(fenced(commands), files)).filter(({ rule }) => rule === "script-mode")).toMatchObject([
    { line: 6, message: expect.stringContaining("`scripts/a.sh` (like 1 more)") },
  ]);
  expect(said(readSkill(fenced(`chmod +x $DIR/scripts/*.sh\n${commands}`), files))).toEqual([]);
});

test.for([2, 3, 4])("where a checkout keeps no modes, index version %i tells", (version) => {
  const files = { "scripts/a.sh*": SH, "scripts/añ.sh": SH, "scripts/new.sh": SH };
  const { scripts } = readSkill(fenced("./scripts/a.sh\n./scripts/añ.sh\n./scripts/new.sh"), files, "", (cwd) => {
    const git = (...words) => execFileSync("git", words, { cwd, stdio: "ignore" });
    git("init");
    git("config", "core.fileMode", "false");
    git("add", "--chmod=-x", "demo/scripts/a.sh");
    git("add", "--chmod=+x", "demo/scripts/añ.sh");
    if (version > 2) git("add", "--intent-to-add", "demo/SKILL.md");
    git("update-index", "--index-version", String(version));
  });
  expect(scripts.map(({ file }) => file.isExecutable)).toEqual([false, true, undefined]);
});

test.for([
  ["sh .claude/hooks/gone.sh", ["warning script-missing"]],
  ["$(git rev-parse --show-toplevel)/gone", ["warning script-missing"]],
  ["sh $CLAUDE_PROJECT_DIR/.claude/hooks/Here.sh", ["warning script-missing"]],
  ["node dist/hook.js", ["note script-missing"]],
  ["[ -x ./gone.sh ] && ./gone.sh", []],
  ["cd tools && ./gone.sh", []],
  ["~/bin/gone.sh; /usr/bin/gone; $OTHER/gone.sh", []],
  ["node --token abc/def", []],
])("the hook %s gives %j", ([command, expected]) => {
  expect(said(read({ ".claude/settings.json": hooks(command), ".claude/hooks/here.sh": SH, "a.txt": "" }))).toEqual(
    expected,
  );
});

test("a skill's missing script is a warning, unless the skill is its main file alone", () => {
  const body = "Run `sh ${CLAUDE_SKILL_DIR}/gone.sh`.";
  expect(said(readSkill(body, { "a.txt": "" }))).toEqual(["warning script-missing"]);
  expect(said(readSkill(body, {}))).toEqual(["note script-missing"]);
});

test("settings with no project around them are asked only for what their own folder should hold", () => {
  expect(said(read({ ".claude/settings.json": hooks("./gone.sh") }))).toEqual([]);
  expect(said(read({ ".claude/settings.json": hooks(".claude/gone.sh") }))).toEqual(["warning script-missing"]);
});

test("a plugin's hook is looked for in the plugin, with or without a shell", () => {
  const plugin = (...hook) => said(read({ "p/hooks/hooks.json": hooks(...hook), "p/hooks/a b.sh": SH }));
  expect(plugin('"${CLAUDE_PLUGIN_ROOT}/hooks/a b.sh"')).toEqual(["warning script-mode"]);
  expect(plugin("sh", { args: ["${CLAUDE_PLUGIN_ROOT}/hooks/a b.sh"] })).toEqual([]);
  expect(plugin("sh ${CLAUDE_PLUGIN_ROOT}/gone.sh; sh $CLAUDE_PROJECT_DIR/theirs.sh")).toEqual([
    "warning script-missing",
  ]);
});

test("a script is not read through a link that leaves the project, and its text reaches no report", () => {
  const leaving = read({ "p/.claude/settings.json": hooks("./a.sh; ../b.sh"), "p/a.sh": link("../b.sh"), "b.sh": SH });
  expect(leaving.scripts.map(({ status, file }) => [status, file])).toEqual([
    ["unknown", undefined],
    ["unknown", undefined],
  ]);
  const findings = findingsOf(readSkill(fenced("./a.sh"), { "a.sh": "#!/home/hunter2/sh\r\nkey=(hunter2)\r\n" }));
  expect(findings.length).toBeGreaterThan(3);
  expect(JSON.stringify(findings)).not.toContain("hunter2");
});

test("a bare path is a note for the model, and a warning where inline shell runs", () => {
  const files = { "scripts/a.sh": SH, "references/a.txt": "a" };
  expect(said(readSkill(fenced("sh scripts/a.sh\nsh scripts/a.sh 2"), files))).toEqual(["note script-path"]);
  expect(said(readSkill(fenced("cd $DIR\nsh scripts/a.sh"), files))).toEqual([]);
  expect(said(readSkill("Now: !`sh ${CLAUDE_SKILL_DIR}/scripts/a.sh`", files))).toEqual([]);
  for (const command of ["sh scripts/a.sh", "cat references/a.txt"]) {
    const findings = findingsOf(readSkill(`Now: !\`${command}\``, files));
    expect(findings.filter(({ rule }) => rule === "script-path")).toMatchObject([
      { severity: "warning", providers: ["claude-code", "opencode"] },
    ]);
  }
});

test("the sentence that each remedy offers ends its finding", () => {
  const [body, files] = [fenced("python3 scripts/a.py"), { "scripts/a.py": PY }];
  const findings = findingsOf(readSkill(body, files)).filter(({ rule }) => rule.startsWith("script-"));
  expect(findings).toHaveLength(2);
  const sentences = findings.map(({ suggestion }) => /"(.*)"/.exec(suggestion)[1]);
  expect(said(readSkill([...sentences, body].join("\n\n"), files))).toEqual([]);
});

test.for([
  ["macOS and Linux only", 0],
  ["Not for Windows", 0],
  ["Linux, macOS or Windows via WSL", 0],
  ["Linux, macOS and Windows", 1],
  ["Requires Python 3.11", 1],
])("compatibility: %s leaves %i notes on python3", ([text, count]) => {
  expect(said(readSkill(fenced("python3 $DIR/a.py"), { "a.py": PY }, `compatibility: ${text}\n`))).toHaveLength(count);
});

test.skipIf(process.platform !== "linux").for([
  [{ "a/Notes.txt": "", "a/notes.txt": "" }, "Go.", ["note file-checkout"]],
  [{ "a/Notes.txt": "", "a/notes.txt": "" }, "Read a/notes.txt.", ["warning file-checkout"]],
  [{ "\u00e9.txt": "", "e\u0301.txt": "" }, "Go.", ["note file-checkout"]],
  [{ "aux.md": "", "a:b.txt": "", "end./a": "" }, "Go.", ["note file-checkout"]],
  [{ [`${"a".repeat(100)}/${"b".repeat(100)}`]: "" }, "Go.", ["note file-checkout"]],
  [{ "a.txt": "", "b.txt": link("a.txt") }, "Go.", ["note file-checkout"]],
  [{ "auxiliary.md": "", "node_modules/a:b": "" }, "Go.", []],
])("the files %j with %j give %j", ([files, body, expected]) => {
  expect(said(readSkill(body, files))).toEqual(expected);
});

test.for(['"', "'", "<<a ", "$(", "${", " ", "\r", "sed ", "import a,", "\\"])(
  "a long run of %j takes no time",
  (run) => {
    const long = run.repeat(400_000 / run.length);
    const started = process.cpuUsage();
    const body = fenced(`sh a.sh\npython b.py\nsh a.sh ${long.slice(0, 50_000)}`);
    const artifact = readSkill(body, { "a.sh": long, "b.py": long });
    expect(said(artifact)).toContain("note script-path");
    expect(read({ ".claude/settings.json": hooks(`sh a.sh;${long.slice(0, 100_000)}`) }).scripts[0].written).toBe(
      "a.sh",
    );
    expect(process.cpuUsage(started).user).toBeLessThan(5_000_000);
  },
);
