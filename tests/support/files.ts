import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, relative } from "node:path";
import { onTestFinished } from "vitest";
import { SCRATCH } from "./scratch.ts";

export const link = (target) => ({ link: target });

export function writeFiles(root, files) {
  for (const [name, content] of Object.entries(files)) {
    const path = join(root, name);
    mkdirSync(dirname(path), { recursive: true });
    if (typeof content.link === "string") symlinkSync(content.link, path);
    else writeFileSync(path, content);
  }
}

/** A real folder with these files, removed when the test ends. */
export function folderWith(files = {}) {
  const root = realpathSync(mkdtempSync(join(SCRATCH, "portability-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  writeFiles(root, files);
  return root;
}

export function skill(body = "Sort the notes.", frontmatter = "", name = "demo") {
  return `---\nname: ${name}\ndescription: Sorts notes by date\n${frontmatter}---\n${body}\n`;
}

export const textAt = (...path) => readFileSync(join(...path), "utf8");

/** Every regular file under `root` with its text, less git's own. */
export function filesUnder(root) {
  const entries = readdirSync(root, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = entries.map((entry) => relative(root, join(entry.parentPath, entry.name)));
  return Object.fromEntries(
    paths
      .filter((path) => !path.startsWith(".git/"))
      .sort()
      .map((path) => [path, textAt(root, path)]),
  );
}
