import { withOverrides } from "../../scripts/app/operations/registry.ts";
import { withFormerNames } from "../../scripts/providers/entry/migrate.ts";
import type { Provider } from "../../scripts/providers/schema/provider.ts";
import { folderWith } from "../support/files.ts";
import { REGISTRY } from "../support/registry.ts";

export const WIKI = "sources: { wiki: { title: Our wiki }, blog: { title: A blog } }\n";
export const HOUSE = `name: House\nsourcesReadOn: 2026-01-01\n${WIKI}`;

/** The provider that a `--registry` file with this text gives. */
export function entry(id: string, text: string): Provider {
  return withOverrides(REGISTRY, folderWith({ [`${id}.yaml`]: text })).get(id);
}

export function printed(provider: Provider): object {
  return JSON.parse(JSON.stringify(withFormerNames(provider)));
}
