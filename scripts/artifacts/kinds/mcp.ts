import type { Registry } from "../../providers/registry.ts";
import type { McpFacts, ServerForm, ServerPart, ServerRole, Transport } from "../../providers/schema/mcp.ts";
import type { Provider } from "../../providers/schema/provider.ts";
import { isEmpty, isMap, valueAt } from "../../util/values.ts";
import type { Artifact } from "../artifact.ts";
import type { KeyPath } from "../data-file.ts";
import {
  type EntryFault,
  type EntryField,
  fieldWith,
  findWrapper,
  isParsedBy,
  roleOf,
  type SettingsFile,
  unharmed,
  type Wrapper,
} from "./settings.ts";

export interface WrittenServer {
  name: string;
  path: KeyPath;
  entry: Record<string, unknown>;
}

/** An entry as one provider reads it. */
export interface Server extends WrittenServer {
  form: ServerForm | undefined;
  /** The command or the URL. */
  target: EntryField<never> | undefined;
  /** All keys but that one and the type. */
  fields: EntryField<ServerRole>[];
  isEnabled: boolean;
  fault?: EntryFault<"form" | "not-text" | "name" | "reserved"> | undefined;
}

/** An entry as its author meant it. */
export interface MeantServer extends Server {
  transport: Transport | undefined;
}

/** A text in which a variable can be referred to. `key` is its name under `env` or `headers`. */
export interface ServerText {
  part: ServerPart;
  key?: string;
  text: string;
  path: KeyPath;
}

export const TRANSPORT_NAMES: Record<Transport, string> = {
  stdio: "standard input and output",
  http: "streamable HTTP",
  sse: "SSE",
  websocket: "WebSocket",
};

function allMcpFacts(registry: Registry): McpFacts[] {
  return registry.providers.flatMap(({ kinds }) => kinds.mcp ?? []);
}

function targetKeys(registry: Registry): Set<string> {
  return new Set(registry.table(allMcpFacts).flatMap(({ forms }) => forms.map(({ key }) => key)));
}

/** The servers that a provider starts, given this file in one of its places. */
export function serversRunBy(file: SettingsFile, { kinds: { mcp: facts } }: Provider): Server[] {
  if (!facts || !isParsedBy(file, facts)) return [];
  const { wrapper, servers } = writtenServers(file, facts);
  const all = wrapper?.isRead ? servers.map((server) => readServer(server, facts)) : [];
  return unharmed(all).filter(({ isEnabled }) => isEnabled);
}

/** The file's entries, also where they are under a key that this provider does not look at. */
export function writtenServers(
  file: SettingsFile,
  facts: McpFacts,
): { wrapper: Wrapper | undefined; servers: WrittenServer[] } {
  const isServer = (entry: unknown): boolean =>
    isMap(entry) && Object.keys(entry).some((key) => file.registry.table(targetKeys).has(key));
  const wrapper = findWrapper(file, "mcp", facts, (value, keys) => {
    if (Array.isArray(value)) return file.format === "yaml" && keys.length > 0;
    return isMap(value) && (keys.length === 1 || (Object.values(value).some(isServer) && !isServer(value)));
  });
  if (!wrapper) return { wrapper, servers: [] };
  const holder = valueAt(file.data?.value, wrapper.keys) as object;
  const servers = Object.entries(holder).flatMap(([key, value]): WrittenServer[] => {
    if (Array.isArray(holder)) {
      const { name = key, ...entry } = isMap(value) ? value : {};
      return [{ name: String(name), path: [...wrapper.keys, Number(key)], entry }];
    }
    if (wrapper.keys.length === 0 && !isMap(value)) return [];
    return [{ name: key, path: [...wrapper.keys, key], entry: isMap(value) ? value : {} }];
  });
  return { wrapper, servers };
}

export function readServer(written: WrittenServer, facts: McpFacts): Server {
  const { name, path, entry } = written;
  const inner = facts.nestedUnder && entry[facts.nestedUnder.key];
  const all = Object.entries(entry).flatMap(([key, value]) =>
    isMap(value) && value === inner
      ? Object.entries(value).map(([innerKey, member]) => ({
          key: innerKey,
          value: member,
          path: [...path, key, innerKey],
        }))
      : [{ key, value, path: [...path, key] }],
  );
  const find = (wanted: string | undefined): (typeof all)[number] | undefined => all.find(({ key }) => key === wanted);
  const type = find(facts.typeKey)?.value ?? null;
  const form = facts.forms.find(({ key, types, list }) => {
    const value = find(key)?.value;
    const hasShape = list ? Array.isArray(value) && value.length > 0 : typeof value === "string";
    return hasShape && (!types || types.includes(type as string | null));
  });
  const found = find(form?.key);
  const fields = all
    .filter((field) => field !== found && field.key !== facts.typeKey)
    .map((field) => ({ ...field, role: roleOf(facts, field.key) }));
  const server = { ...written, form, target: found && { ...found, role: undefined }, fields, isEnabled: isOn(fields) };

  const { invalid, textOnly, serverName, reservedNames, support } = facts;
  if (!form) {
    // A switch alone turns a server of another file on or off.
    const isOverride = fields.length > 0 && fields.every(({ role }) => role === "enabled" || role === "disabled");
    const evidence = (invalid ?? support).evidence;
    return isOverride
      ? { ...server, isEnabled: false }
      : { ...server, fault: { cause: "form", path, failureScope: invalid?.failureScope, evidence } };
  }
  const odd = textOnly && leavesOf(server).find(({ value }) => typeof value !== "string");
  if (odd)
    return {
      ...server,
      fault: { cause: "not-text", path: odd.path, failureScope: textOnly.failureScope, evidence: textOnly.evidence },
    };
  if (serverName && !new RegExp(`^[${serverName.allows}]+$`).test(name))
    return { ...server, fault: { cause: "name", path, failureScope: "entry", evidence: serverName.evidence } };
  if (reservedNames?.names.includes(name))
    return { ...server, fault: { cause: "reserved", path, failureScope: "entry", evidence: reservedNames.evidence } };
  return server;
}

/** Under the file's own dialect, and where that has no use for the entry or a key, under the first that has. */
export function meantServer(
  written: WrittenServer,
  { registry, dialects: [source] }: Pick<Artifact, "registry" | "dialects">,
): MeantServer {
  const facts = source?.kinds.mcp;
  const own = facts && readServer(written, facts);
  const others = own?.form
    ? []
    : registry
        .table(allMcpFacts)
        .map((one) => readServer(written, one))
        .filter(({ form }) => form);
  const server =
    others.find(({ form }) => form?.types) ??
    others[0] ??
    own ??
    readServer(written, registry.table(allMcpFacts)[0] as McpFacts);
  const fields = server.fields.map((field) => ({
    ...field,
    role: [...(facts ? [facts] : []), ...registry.table(allMcpFacts)]
      .map((one) => roleOf(one, field.key))
      .find(Boolean),
  }));
  const meant = { ...server, fields, isEnabled: server.form !== undefined && isOn(fields) };
  return { ...meant, transport: transportOf(meant, facts, server !== own) };
}

/** Where the entry leaves the choice open, the URL tells: SSE endpoints end in /sse by convention. */
function transportOf(
  { form, target, entry }: Server,
  facts: McpFacts | undefined,
  isForeign: boolean,
): Transport | undefined {
  const [first] = form?.transports ?? [];
  if (first === undefined || first === "stdio") return first;
  const type = entry[facts?.typeKey ?? "type"];
  if (type === "sse") return "sse";
  if (typeof type === "string" && /http/i.test(type)) return "http";
  const isOpen = (isForeign && form?.key === "url") || form?.transports.includes("sse");
  return isOpen && /\/sse\/?(?:[?#]|$)/.test(String(target?.value)) ? "sse" : first;
}

function isOn(fields: readonly EntryField<ServerRole>[]): boolean {
  return fieldWith(fields, "enabled")?.value !== false && fieldWith(fields, "disabled")?.value !== true;
}

/** The form in which to write a server. */
export function formFor({ forms }: McpFacts, transport: Transport): ServerForm | undefined {
  return (
    forms.find(({ transports }) => transports[0] === transport) ??
    forms.find(({ transports }) => transports.includes(transport))
  );
}

/** Whether a key says anything but what holds without it. */
export function hasEffect({ role, value }: EntryField<ServerRole>): boolean {
  if (role === "enabled" || role === "disabled") return value === (role === "disabled");
  if (role === "allowed-tools") return Array.isArray(value) && !value.includes("*");
  return !isEmpty(value);
}

export function timeoutSecondsOf({ fields }: Server): number | undefined {
  const { role, value } = fieldWith(fields, "timeout-seconds", "timeout-milliseconds") ?? {};
  return typeof value === "number" ? value / (role === "timeout-seconds" ? 1 : 1000) : undefined;
}

export function textsOf(server: Server): ServerText[] {
  return leavesOf(server).flatMap(({ value, ...leaf }) =>
    typeof value === "object" || value === undefined ? [] : [{ ...leaf, text: String(value) }],
  );
}

function leavesOf({ form, target, fields }: Omit<Server, "fault">): (Omit<ServerText, "text"> & { value: unknown })[] {
  const isLocal = form?.transports[0] === "stdio";
  const members = (
    part: ServerPart,
    field: Omit<EntryField<unknown>, "role"> | undefined,
  ): ReturnType<typeof leavesOf> => {
    const { value, path = [] } = field ?? {};
    if (Array.isArray(value))
      return value.map((item, index) => ({
        part: part === "command" && index > 0 ? "args" : part,
        value: item,
        path: [...path, index],
      }));
    if (isMap(value))
      return Object.entries(value).map(([key, member]) => ({ part, key, value: member, path: [...path, key] }));
    return field ? [{ part, value, path }] : [];
  };
  const parts = isLocal ? (["args", "env", "cwd"] as const) : (["headers"] as const);
  return [
    ...members(isLocal ? "command" : "url", target),
    ...parts.flatMap((part) => members(part, fieldWith<ServerRole>(fields, part))),
  ];
}
