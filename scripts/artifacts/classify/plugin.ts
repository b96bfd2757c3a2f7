import { join, relative } from "node:path";
import type { Registry } from "../../providers/registry.ts";
import { isWithin, readRegularFile, statOf, withForwardSlashes } from "../../util/disk.ts";
import { isMap } from "../../util/values.ts";
import { readData } from "../data-file.ts";
import { Source } from "../source.ts";
import { allPlaces, type Place, takesFile } from "./by-path.ts";

/** Tells which of a plugin's parts a file is, by the usual folders and by those that its manifest names. */
export type PluginLayout = (path: string) => Place[];

export function pluginAt(registry: Registry, root: string): PluginLayout | undefined {
  for (const provider of registry.providers) {
    const manifestPath = provider.plugin && join(root, provider.plugin.manifest);
    if (!manifestPath || !statOf(manifestPath)) continue;
    const manifest = readManifest(manifestPath);
    const places = registry
      .table(allPlaces)
      .filter((place) => place.provider === provider && place.location.scope === "plugin");
    return (path) =>
      places.filter(({ location }) => {
        const named = location.manifestKey ? manifest[location.manifestKey] : undefined;
        if (relative(manifestPath, path) === "" && isMap(named)) return true;
        return [location.path, named].flat().some((part) => {
          if (typeof part !== "string" || !isWithin(join(root, part), path)) return false;
          const below = withForwardSlashes(relative(join(root, part), path));
          return below === "" || takesFile(location, below);
        });
      });
  }
  return undefined;
}

/** The names that a folder has at its top if it is a plugin. */
export function pluginMarks(registry: Registry): ReadonlySet<string> {
  return new Set(registry.providers.flatMap(({ plugin }) => plugin?.manifest.split("/")[0] ?? []));
}

export function readManifest(path: string): Record<string, unknown> {
  const read = readRegularFile(path);
  const value = "bytes" in read ? readData(new Source(path, read.bytes).text, "json").value : undefined;
  return isMap(value) ? value : {};
}
