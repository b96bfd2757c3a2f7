import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Registry } from "../providers/registry.ts";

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
  return registry.providers.map(({ plugin }) => plugin && nearestWith(start, plugin.manifest)).find(Boolean);
}
