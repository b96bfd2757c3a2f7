import { chmodSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith } from "../support/files.ts";

/** Lists every skill folder in the project as Copilot would, less those whose text says "broken". */
export const LIST = `
const root = path.resolve(".agents/skills");
const skills = fs.readdirSync(root).flatMap((folder) => {
  const file = path.join(root, folder, "SKILL.md");
  const text = fs.existsSync(file) ? fs.readFileSync(file, "utf8") : "broken";
  if (text.includes("broken")) return [];
  return { path: path.dirname(file), name: /^name: (.*)/m.exec(text)[1], description: /^description: (.*)/m.exec(text)[1] };
});
const firstOfEachName = skills.filter((skill) => skill === skills.find(({ name }) => name === skill.name));
console.log(JSON.stringify(firstOfEachName));
`;

/** A program that has `fs` and `path`, answers `--version`, and can leave a `note` for the test. */
export function fakeProgram(program: string, notesFile: string): string {
  return `#!${process.execPath}
const fs = require("node:fs");
const path = require("node:path");
const note = (value) => fs.writeFileSync(${JSON.stringify(notesFile)}, JSON.stringify(value));
if (process.argv.includes("--version")) console.log("Fake CLI 9.8.7.");
else {${program}}
`;
}

/** A folder that holds one executable, `command`. */
export function fakeHost(program: string, command = "copilot") {
  const notesFile = join(folderWith(), "notes.json");
  const folder = folderWith({ [command]: fakeProgram(program, notesFile) });
  chmodSync(join(folder, command), 0o755);
  return { folder, notes: () => (existsSync(notesFile) ? JSON.parse(readFileSync(notesFile, "utf8")) : undefined) };
}

export function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // Where nothing reaps orphans, one that has ended keeps its id.
    return process.platform !== "linux" || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}
