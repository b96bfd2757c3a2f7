import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Registry } from "../providers/registry.ts";

/** What the root of a repository holds. A download of one has no `.git`. */
export const REPOSITORY_MARKS = [".git", ".github"];

/** The nearest folder, from `start` upwards, that holds `marker`. */
export function nearestWith(start: string, marker: string): string | undefined {
  for (let folder = resolve(start); ; folder = dirname(folder)) {
    if (existsSync(join(folder, marker))) return folder;
    if (folder === dirname(folder)) return undefined;
  }
}

export function repositoryRoot(start: string): string | undefined {
  return nearestWith(start, ".git");
}

export function pluginRoot(registry: Registry, start: string): string | undefined {
  const roots = registry.providers.flatMap(({ plugin }) => (plugin && nearestWith(start, plugin.manifest)) ?? []);
  return roots.sort((a, b) => b.length - a.length)[0];
}
