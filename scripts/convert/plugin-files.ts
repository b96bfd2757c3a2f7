import { basename, dirname, join, resolve } from "node:path";
import type { Artifact } from "../artifacts/artifact.ts";
import { readManifest } from "../artifacts/classify/plugin.ts";
import { readFolderFiles } from "../artifacts/folder-files.ts";
import type { Registry } from "../providers/registry.ts";
import { isWithin, statOf } from "../util/disk.ts";
import type { Plugin } from "./plugin.ts";

/** The plugin at `root`, of which `parts` are converted on their own. */
export function readPlugin(registry: Registry, root: string, parts: readonly Artifact[]): Plugin {
  const manifestPath =
    registry.providers.flatMap(({ plugin }) => (plugin ? join(root, plugin.manifest) : [])).find(statOf) ?? "";
  const manifest = readManifest(manifestPath);
  const covered = [manifestPath, ...parts.map(({ kind, path }) => resolve(kind === "skill" ? dirname(path) : path))];
  // A part may use a script in one of the skills, so those stay, less their SKILL.md.
  const isOther = (path: string): boolean =>
    !covered.includes(join(root, path)) &&
    basename(path) !== "SKILL.md" &&
    !isWithin(join(root, "node_modules"), join(root, path));
  return {
    name: typeof manifest.name === "string" ? manifest.name : basename(root),
    manifest,
    otherFiles: readFolderFiles(root).filter(({ path }) => isOther(path)),
  };
}
