import { posix } from "node:path";
import type { Artifact } from "../artifacts/artifact.ts";
import type { FolderFile } from "../artifacts/folder-files.ts";
import type { Output } from "../changes/output.ts";
import type { Provider } from "../providers/schema/provider.ts";
import type { Context } from "./conversion.ts";
import { skillNameFor } from "./names.ts";

export interface Plugin {
  name: string;
  manifest: Record<string, unknown>;
  /** All that is neither a part nor the manifest: the scripts and data that the parts use. */
  otherFiles: FolderFile[];
}

/** For a provider that has no plugins that we can write. No provider looks there by itself. */
const SHELF = ".agents/plugin-files";

export function pluginHomeFor({ name }: Plugin, target: Provider): string {
  return posix.join(target.plugin?.folder ?? SHELF, skillNameFor(name));
}

/** What a part needs beside it: the manifest of its new plugin, and the other files if it refers to the plugin's folder. */
export function pluginFiles(
  plugin: Plugin,
  { source }: Artifact,
  { target, scope, pluginHome = "" }: Context,
): Output[] {
  const { description, version = "1.0.0" } = plugin.manifest;
  const manifest: Output[] =
    scope === "plugin" && target.plugin
      ? Object.entries({ name: skillNameFor(plugin.name), version, description }).flatMap(([key, value]) =>
          value === undefined
            ? []
            : [
                {
                  type: "entry",
                  format: "json",
                  path: posix.join(pluginHome, target.plugin?.manifest ?? ""),
                  keys: [key],
                  value,
                },
              ],
        )
      : [];
  const files = (source.text.includes("PLUGIN_ROOT") ? plugin.otherFiles : []).flatMap((file): Output[] => {
    const path = posix.join(pluginHome, file.path);
    return "skipped" in file
      ? []
      : [
          "link" in file
            ? { type: "link", path, target: file.link }
            : { type: "file", path, content: file.bytes, mode: file.mode },
        ];
  });
  return [...manifest, ...files];
}
