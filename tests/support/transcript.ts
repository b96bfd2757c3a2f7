import { execFileSync } from "node:child_process";
import { chmodSync, cpSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { CLI, GIT_IDENTITY, git, ROOT } from "./cli.ts";
import { folderWith } from "./files.ts";

/** A `console` block, or a block that follows `<!-- file: PATH -->` and so gives that file's text. */
const BLOCK = /^(?:```console\n(?<session>.*?)|<!-- file: (?<path>\S+) -->\n```\w+\n(?<text>.*?))^```$/gms;
const COMMAND = /^\$ ((?:.*\\\n)*.*)$/gm;
const END_OF_OUTPUT = "\u001e";
/** Keeps the exit code, for an `echo $?` that follows. */
const MARK_THE_END = `code=$?; printf '${END_OF_OUTPUT}'; (exit $code)`;

const quoted = (text) => `'${text.replaceAll("'", `'\\''`)}'`;
const commandsIn = (session) => Array.from(session.matchAll(COMMAND), ([, command]) => command);

/** The page, with what each of its commands really prints. All of them run in one shell, in the page's order. */
export function replayed(page) {
  const steps = Array.from(page.matchAll(BLOCK)).flatMap(({ groups: { session, path, text } }) =>
    path
      ? `mkdir -p ${quoted(dirname(path))} && printf %s ${quoted(text)} > ${quoted(path)}`
      : commandsIn(session).flatMap((command) => [command, MARK_THE_END]),
  );
  const outputs = execFileSync("bash", ["-c", ["exec 2>&1", ...steps, "exit 0"].join("\n")], {
    cwd: startFolder(page),
    encoding: "utf8",
    env: { PATH: pathWithCommand(), HOME: folderWith(), LC_ALL: "C", ...GIT_IDENTITY },
  }).split(END_OF_OUTPUT);
  return page.replace(BLOCK, (block, session) => {
    if (session === undefined) return block;
    const lines = commandsIn(session).map((command) => `$ ${command}\n${outputs.shift()}`);
    return `\`\`\`console\n${lines.join("")}\`\`\``;
  });
}

/** A page starts in a copy of the example project, unless it makes that copy itself. */
function startFolder(page) {
  const root = folderWith();
  const [clone, copy] = [join(root, "clone"), join(root, "shop")];
  cpSync(join(ROOT, "examples"), join(clone, "examples"), { recursive: true });
  if (page.includes("$ cp -R examples/shop")) return clone;
  cpSync(join(clone, "examples", "shop"), copy, { recursive: true });
  git(copy, "init", "--quiet");
  return copy;
}

function pathWithCommand() {
  const folder = folderWith({
    "skill-portability": `#!/bin/sh\nexec ${quoted(process.execPath)} ${quoted(CLI)} "$@"\n`,
  });
  chmodSync(join(folder, "skill-portability"), 0o755);
  return folder + delimiter + process.env.PATH;
}
