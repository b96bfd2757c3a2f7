import { basename, dirname } from "node:path";
import type { Registry } from "../../providers/registry.ts";
import type { Kind } from "../../providers/vocabulary.ts";
import { readRegularFile } from "../../util/disk.ts";
import { readContent } from "../content.ts";
import { eventNames, writtenHooks } from "../kinds/hook-layout.ts";
import { readServer, writtenServers } from "../kinds/mcp.ts";
import type { SettingsFile } from "../kinds/settings.ts";
import { Source } from "../source.ts";
import { placesByFileName } from "./by-path.ts";

/** Reading every JSON file of a repository would take longer than the audit. */
const WORTH_READING = /(?<![a-z])(?:hook|mcp)/i;

/**
 * What a JSON file in no provider's place holds, such as `hooks/logger/hooks.json` in a collection. Other tools have
 * hooks and servers too, so it takes an event or a form of server that a provider knows, under a provider's key.
 */
export function looseSettingsKinds(registry: Registry, path: string): Kind[] {
  if (!/\.jsonc?$/.test(path) || !WORTH_READING.test(`${basename(dirname(path))}/${basename(path)}`)) return [];
  const read = readRegularFile(path);
  if (!("bytes" in read)) return [];
  const source = new Source(path, read.bytes);
  const { data } = readContent(registry, source, "json");
  if (data?.fault) return kindsOfBroken(registry, source);

  const file: SettingsFile = { registry, data, format: "json", source, pluginRoot: undefined };
  const holdsHooks = registry.providers.some(({ kinds: { hooks: facts } }) => {
    const { wrapper, hooks = [] } = facts ? writtenHooks(file, facts) : {};
    return wrapper?.keys.length && hooks.some(({ event }) => registry.table(eventNames).has(event));
  });
  const holdsServers = registry.providers.some(({ kinds: { mcp } }) => {
    const { wrapper, servers = [] } = mcp ? writtenServers(file, mcp) : {};
    return mcp && wrapper?.keys.length && servers.some((server) => readServer(server, mcp).form);
  });
  return [...(holdsHooks ? ["hooks" as const] : []), ...(holdsServers ? ["mcp" as const] : [])];
}

/** A file that does not parse matters most, and is known by having a provider's file name and its key. */
function kindsOfBroken(registry: Registry, { path, text }: Source): Kind[] {
  const places = placesByFileName(registry, path).filter(({ location }) => text.includes(`"${location.keys?.[0]}"`));
  return [...new Set(places.map(({ kind }) => kind))];
}
