// What belongs to one host, by the registry.
import type { Registry } from "../../providers/registry.ts";
import type { Provider } from "../../providers/schema/provider.ts";

export type Owners = ReadonlyMap<string, readonly Provider[]>;

/** Folders that are a convention of many tools, or of a code host. */
const SHARED_FOLDERS = new Set([".agents", ".agent", ".github", ".config", ".vscode"]);

function ownersBy({ providers }: Registry, namesOf: (provider: Provider) => Iterable<string>): Owners {
  const owners = new Map<string, Provider[]>();
  for (const provider of providers)
    for (const name of new Set(namesOf(provider))) owners.set(name, [...(owners.get(name) ?? []), provider]);
  return owners;
}

export function hostPrograms(registry: Registry): Owners {
  return ownersBy(registry, ({ host }) => (host ? [host.command] : []));
}

export function builtInCommands(registry: Registry): Owners {
  return ownersBy(registry, ({ slashCommands }) => slashCommands?.names ?? []);
}

export function editorVariables(registry: Registry): Owners {
  return ownersBy(registry, ({ editorVariables }) => editorVariables?.tokens ?? []);
}

/** The dot folders, such as `.claude`, in which a provider keeps files of its own. */
export function privateFolders(registry: Registry): Owners {
  return ownersBy(registry, ({ kinds }) => {
    const folders: string[] = [];
    for (const facts of Object.values(kinds)) {
      for (const { path, borrowed } of facts?.locations ?? []) {
        const start = path.startsWith("~/") ? 2 : 0;
        const end = path.indexOf("/", start);
        if (!borrowed && path[start] === "." && end > 0) folders.push(path.slice(start, end));
      }
    }
    return folders.filter((folder) => !SHARED_FOLDERS.has(folder));
  });
}

/** The providers that look at each path, their own or borrowed. */
export function knownPlaces(registry: Registry): Owners {
  return ownersBy(registry, ({ kinds }) =>
    Object.values(kinds).flatMap((facts) => facts?.locations.map(({ path }) => path) ?? []),
  );
}
