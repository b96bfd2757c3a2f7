import { posix } from "node:path";
import type { Artifact } from "../artifacts/artifact.ts";
import type { FolderFile } from "../artifacts/folder-files.ts";
import { kindFacts } from "../providers/kinds.ts";
import type { Registry } from "../providers/registry.ts";
import type { Location } from "../providers/schema/kind.ts";
import type { Provider } from "../providers/schema/provider.ts";
import { KINDS } from "../providers/vocabulary.ts";
import { code } from "../util/prose.ts";
import { type Context, type Conversion, dropped, type FieldFate, kept, mapped } from "./conversion.ts";
import { copied, notCopied } from "./copies.ts";
import { skillNameFor } from "./names.ts";
import type { Output } from "./output.ts";

export interface Plugin {
  name: string;
  manifest: Record<string, unknown>;
  /** All that is neither a part nor the manifest: the scripts and data that the parts use. */
  otherFiles: FolderFile[];
}

/** For a provider that has no plugins that we can write. No provider looks there by itself. */
const PLUGIN_FILES_FOLDER = ".agents/plugin-files";

export function pluginHomeFor({ name }: Plugin, target: Provider): string {
  return posix.join(target.plugin?.folder ?? PLUGIN_FILES_FOLDER, skillNameFor(name));
}

function allLocations(registry: Registry): Location[] {
  return registry.providers.flatMap((provider) => KINDS.flatMap((kind) => kindFacts(provider, kind)?.locations ?? []));
}

/** What conversion in the plugin's own folder leaves there, or its author keeps there to work on it. */
function projectPlaces(registry: Registry): Set<string> {
  return new Set(
    registry
      .table(allLocations)
      .flatMap(({ scope, path }) => (scope === "project" && /^[^/]*\.[^/]*/.exec(path)?.[0]) || []),
  );
}

/** What a part needs beside it: the manifest of its new plugin, and the other files if it refers to the plugin's folder. */
export function pluginFiles(plugin: Plugin, { registry, source }: Artifact, context: Context): Conversion {
  const { target, scope, pluginHome = "" } = context;
  const path = posix.join(pluginHome, target.plugin?.manifest ?? "");
  const manifest = Object.entries(scope === "plugin" ? manifestFor(plugin) : {}).map(
    ([key, value]): Output => ({ type: "entry", format: "json", path, keys: [key], value }),
  );
  const files = (source.text.includes("PLUGIN_ROOT") ? plugin.otherFiles : [])
    .filter((file) => !registry.table(projectPlaces).has(file.path.split("/", 1)[0] ?? ""))
    // Its new place may be one that git does not ignore.
    .map((file) =>
      /(?:^|\/)\.env(?:\.local)?$/.test(file.path) ? { path: file.path, skipped: "it may hold secrets" } : file,
    );
  return { outputs: [...manifest, ...copied(files, pluginHome)], fields: notCopied(files) };
}

function manifestFor({ name, manifest: { description, version = "1.0.0" } }: Plugin): Record<string, unknown> {
  return { name: skillNameFor(name), version, ...(description !== undefined && { description }) };
}

export function manifestFates(registry: Registry, plugin: Plugin, target: Provider): FieldFate[] {
  const written = target.plugin?.folder ? manifestFor(plugin) : {};
  const home = code(pluginHomeFor(plugin, target), Number.POSITIVE_INFINITY);
  return Object.keys(plugin.manifest).map((key) => {
    const field = `plugin.${key}`;
    if (registry.table(allLocations).some(({ manifestKey }) => manifestKey === key))
      return mapped(field, "each part is converted by itself");
    if (!Object.hasOwn(written, key)) return dropped(field, `it has no place in what is written for ${target.name}`);
    return key === "name" ? mapped(field, `the plugin is in ${home}, and has to be installed from there`) : kept(field);
  });
}
