/** What reading hooks and reading MCP servers have in common. */
import { type ParseError, parse } from "jsonc-parser";
import type { Artifact } from "../artifacts/artifact.ts";
import type { KeyPath } from "../artifacts/data-file.ts";
import { PROVIDERS } from "../providers/bundled.ts";
import type { Fact } from "../providers/schema/fact.ts";
import type { Damage, Folder, JsonExtra, SettingsFacts } from "../providers/schema/settings.ts";
import type { Evidence } from "../providers/vocabulary.ts";
import { oncePer, valueAt } from "../values.ts";

export type SettingsKind = "hooks" | "mcp";

export type SettingsFile = Pick<Artifact, "data" | "format" | "source" | "pluginRoot">;

/** Why a provider does not take something up. `damage` is undefined where what happens is not known. */
export interface Fault<Cause extends string> {
  cause: Cause;
  path: KeyPath;
  damage: Damage | undefined;
  evidence: Evidence;
}

/** One key of a hook or a server. `role` is undefined where the provider is not known to have the key. */
export interface Field<Role> {
  key: string;
  value: unknown;
  path: KeyPath;
  role: Role | undefined;
}

/** The keys under which a file has its entries, and whether the provider looks there. */
export interface Wrapper {
  keys: readonly string[];
  isRead: boolean;
  /** The one edition of the provider that does look there. */
  edition?: string | undefined;
}

/** The provider's own wrapper if the file has it, and otherwise another provider's. */
export function findWrapper(
  file: SettingsFile,
  kind: SettingsKind,
  facts: SettingsFacts,
  holdsEntries: (value: unknown, keys: readonly string[]) => boolean,
): Wrapper | undefined {
  const own = [
    ...facts.locations.map(({ keys = [] }): Wrapper => ({ keys, isRead: true })),
    ...facts.wrappers
      .filter(({ pluginOnly }) => !pluginOnly || file.pluginRoot !== undefined)
      .map(({ keys, edition }) => ({ keys, isRead: edition === undefined, edition })),
  ];
  const foreign = knownWrappers(kind).map((keys) => ({ keys, isRead: false }));
  // `mcp.servers` is also a server called "servers" under `mcp`, and everything is under no key at all.
  return [...own, ...foreign]
    .sort((a, b) => b.keys.length - a.keys.length)
    .find(({ keys }) => holdsEntries(valueAt(file.data?.value, keys), keys));
}

export function knownWrappers(kind: SettingsKind): (readonly string[])[] {
  return PROVIDERS.flatMap(({ kinds }) => [...(kinds[kind]?.locations ?? []), ...(kinds[kind]?.wrappers ?? [])]).map(
    ({ keys = [] }) => keys,
  );
}

interface Roles<Role> {
  fields: readonly (Fact & { keys: Record<string, Role> })[];
}

export function roleOf<Role>({ fields }: Roles<Role>, key: string): Role | undefined {
  return fields.find(({ keys }) => Object.hasOwn(keys, key))?.keys[key];
}

export function keyFor<Role>({ fields }: Roles<Role>, role: Role): string | undefined {
  return fields.flatMap(({ keys }) => Object.entries(keys)).find(([, one]) => one === role)?.[0];
}

export function fieldWith<Role>(fields: readonly Field<Role>[], ...roles: Role[]): Field<Role> | undefined {
  return fields.find(({ role }) => role !== undefined && roles.includes(role));
}

/** The folder variables that the provider fills, in a plugin or outside one; the first for a folder is the one to write. */
export function foldersOf({ folders }: SettingsFacts, isInPlugin: boolean): [string, Folder][] {
  return folders
    .filter(({ pluginOnly }) => isInPlugin || !pluginOnly)
    .toSorted((a, b) => Number(b.pluginOnly ?? false) - Number(a.pluginOnly ?? false))
    .flatMap(({ names }) => Object.entries(names));
}

/** Every provider's folder variables, by name. */
export const FOLDER_VARIABLES: ReadonlyMap<string, Folder> = new Map(
  PROVIDERS.flatMap(({ kinds }) => [kinds.hooks, kinds.mcp].flatMap((facts) => (facts ? foldersOf(facts, true) : []))),
);

/** Where a JSON file first goes beyond the standard, in each way that it does. */
const jsonExtrasIn = oncePer((source: SettingsFile["source"]): [JsonExtra, number][] => {
  const firstError = (options: object): number | undefined => {
    const errors: ParseError[] = [];
    parse(source.text, errors, { allowEmptyContent: true, ...options });
    return errors[0]?.offset;
  };
  const offsets: [JsonExtra, number | undefined][] = [
    ["byte-order-mark", source.hasMark ? 0 : undefined],
    ["comments", firstError({ allowTrailingComma: true, disallowComments: true })],
    ["trailing-commas", firstError({})],
  ];
  return offsets.filter((pair): pair is [JsonExtra, number] => pair[1] !== undefined);
});

/** What the file holds that the provider is not known to take in JSON. */
export function untoleratedJson({ format, source }: SettingsFile, { json }: SettingsFacts): [JsonExtra, number][] {
  return format === "json" ? jsonExtrasIn(source).filter(([extra]) => !json?.tolerates.includes(extra)) : [];
}

/** Whether the provider gets as far as the file's entries. Where that is not known, it is taken to. */
export function isParsedBy(file: SettingsFile, facts: SettingsFacts): boolean {
  return (
    facts.support.value &&
    !file.data?.fault &&
    file.source.encoding !== "UTF-16" &&
    facts.format?.accepts.includes(file.format) !== false &&
    (!facts.json || untoleratedJson(file, facts).length === 0)
  );
}

/** The entries that are left once each fault has done its damage. */
export function unharmed<Entry extends { fault?: Fault<string> | undefined }>(entries: readonly Entry[]): Entry[] {
  const isFileLost = entries.some(({ fault }) => fault?.damage === "file" || fault?.damage === "host");
  return isFileLost ? [] : entries.filter(({ fault }) => !fault);
}
