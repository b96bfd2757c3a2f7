import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { withForwardSlashes } from "../../util/disk.ts";

const PACKAGE_FOLDER = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(?:licen[cs]e|copying|notice)(?:[-_]\w+)?(?:\.(?:md|txt))?$/i;
const RULE = "=".repeat(80);

/** The licence of the project at `root`, and then that of each package which one of the bundled `inputs` is from. */
export function renderLicences(root: string, inputs: readonly string[]): string {
  const sections = [...foldersByPackage(inputs)].map(([home, folders]) => section(home, [...folders].sort()));
  return [section(root, [root]), ...new Set(sections.sort())].join("\n");
}

/** Every folder from a bundled file up to its package, since code that a package took in has its licence beside it. */
function foldersByPackage(inputs: readonly string[]): Map<string, Set<string>> {
  const packages = new Map<string, Set<string>>();
  for (const input of inputs.map(withForwardSlashes)) {
    const home = PACKAGE_FOLDER.exec(input)?.[0];
    if (!home) continue;
    const folders = packages.get(home) ?? new Set();
    for (let folder = posix.dirname(input); folder.startsWith(home); folder = posix.dirname(folder))
      folders.add(folder);
    packages.set(home, folders);
  }
  return packages;
}

function section(home: string, folders: string[]): string {
  const { name, version } = JSON.parse(readFileSync(join(home, "package.json"), "utf8")) as Record<string, string>;
  const texts = folders.flatMap((folder) =>
    readdirSync(folder)
      .filter((file) => LICENCE_FILE.test(file))
      .sort()
      .map((file) => readFileSync(join(folder, file), "utf8").replaceAll("\r\n", "\n").trim()),
  );
  if (texts.length === 0) throw new Error(`${name} ${version} has no licence file, so it cannot be bundled`);
  return `${RULE}\n${name} ${version}\n${RULE}\n\n${texts.join("\n\n")}\n`;
}
