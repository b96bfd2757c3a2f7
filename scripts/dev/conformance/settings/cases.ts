import { posix } from "node:path";
import { z } from "zod";
import { nested } from "../../../convert/merge/editor.ts";
import { firstLocation } from "../../../providers/kinds.ts";
import type { McpFacts, ServerRole } from "../../../providers/schema/mcp.ts";
import type { Provider } from "../../../providers/schema/provider.ts";
import { type JsonExtra, jsonExtra } from "../../../providers/schema/settings.ts";
import { tomlDocument } from "../../../util/formats/toml.ts";
import { isMap } from "../../../util/values.ts";
import { readCases } from "../case-files.ts";

const entries = z.record(z.string(), z.record(z.string(), z.json())).default({});
const names = z.array(z.string()).optional();

/** references/cases/settings.yaml explains the keys. */
const schema = z.strictObject({
  hooks: z.record(z.string(), z.array(z.json())).optional(),
  servers: entries,
  local: entries,
  remote: entries,
  /** What its one server is called in the file, if not by its own name. */
  name: z.string().optional(),
  at: names,
  wrapper: names,
  top: z.record(z.string(), z.json()).optional(),
  spoil: jsonExtra.optional(),
  startIn: z.string().optional(),
  on: names,
  alone: names,
});

export type SettingsCase = z.infer<typeof schema>;

/** Put beside a case, to see whether it harms the rest of its file. */
export const CONTROLS = {
  hooks: schema.parse({ hooks: { SessionStart: [{ hooks: [{ type: "command", command: "RUN control" }] }] } }),
  mcp: schema.parse({ local: { control: {} } }),
};

export function settingsCases(provider: Provider): [string, SettingsCase][] {
  return readCases("settings", schema).filter(
    ([, one]) => (one.on?.includes(provider.id) ?? true) && partsOf(one, provider).length > 0,
  );
}

export function serverNames({ servers, local, remote }: SettingsCase): string[] {
  return Object.keys({ ...servers, ...local, ...remote });
}

export function hookNames({ hooks = {} }: SettingsCase): string[] {
  return Array.from(JSON.stringify(hooks).matchAll(/RUN ([\w-]+)/g), ([, name = ""]) => name);
}

interface Part {
  kind: "hooks" | "mcp";
  path: string;
  value: unknown;
}

/** What a case puts in each file. A kind that the provider lacks is left out. */
export function partsOf(one: SettingsCase, { kinds }: Provider): Part[] {
  const beforeTool = kinds.hooks?.families
    .at(-1)
    ?.events.flatMap((group) => Object.entries(group.names))
    .find(([, event]) => event === "before-tool")?.[0];
  const contents = {
    hooks: Object.entries(one.hooks ?? {}).map(([event, list]) => ({
      [event === "TOOL" ? `${beforeTool}` : event]: list,
    })),
    mcp: kinds.mcp ? serversOf(one, kinds.mcp) : [],
  };
  return (["hooks", "mcp"] as const).flatMap((kind) => {
    const facts = kinds[kind];
    if (!facts?.support.value || contents[kind].length === 0) return [];
    return (one.at ?? ["project"]).map((at) => {
      const usual = firstLocation(facts, at === "user" ? at : "project") ?? firstLocation(facts, "user");
      const usualPath = posix.join(usual?.path ?? "", usual?.files ? "probe.json" : "");
      const value = nested(one.wrapper ?? usual?.keys ?? [], contents[kind].reduce<unknown>(merged, {}));
      return { kind, path: at === "user" || at === "project" ? usualPath : at, value: merged(one.top, value) };
    });
  });
}

function serversOf({ servers, local, remote, name }: SettingsCase, facts: McpFacts): Record<string, unknown>[] {
  const keyFor = (role: string): string =>
    facts.fields.flatMap(({ keys }) => Object.entries(keys)).find(([, one]) => one === (role as ServerRole))?.[0] ??
    role;
  const inOwnForm = (transport: "stdio" | "http", target: string[], fields: object): object => {
    const { key = "", types = [], list } = facts.forms.find(({ transports }) => transports[0] === transport) ?? {};
    return {
      ...(types[0] && { [facts.typeKey]: types[0] }),
      ...(list ? { [key]: target } : { [key]: target[0], ...(target.length > 1 && { args: target.slice(1) }) }),
      ...Object.fromEntries(
        Object.entries(fields).map(([field, value]) => [
          /^(?:env|headers)$/.test(field) ? keyFor(field) : field,
          value,
        ]),
      ),
    };
  };
  return [
    ...Object.entries(servers),
    ...Object.entries(local).map(
      ([own, { args = [], ...fields }]) =>
        [own, inOwnForm("stdio", ["sh", "SERVER", own, ...(args as string[])], fields)] as const,
    ),
    ...Object.entries(remote).map(
      ([own, { query = "", ...fields }]) => [own, inOwnForm("http", [`URL/http/${own}?${query}`], fields)] as const,
    ),
  ].map(([own, entry]) => ({ [name ?? own]: entry }));
}

/** The files that hold all of these cases, in the words of `probe`. */
export function filesFor(cases: readonly SettingsCase[], provider: Provider): Record<string, string> {
  const values = new Map<string, unknown>();
  for (const { path, value } of cases.flatMap((one) => partsOf(one, provider))) {
    values.set(path, merged(values.get(path), value));
  }
  const spoil = cases.find((one) => one.spoil)?.spoil;
  return Object.fromEntries(
    [...values].map(([path, value]) => {
      const text = path.endsWith(".toml")
        ? `${spoil === "byte-order-mark" ? "\uFEFF" : ""}${tomlDocument(value as Record<string, unknown>)}`
        : spoilt(JSON.stringify(value), spoil);
      return [path, text.replaceAll("RUN ", "sh @HOOK@ ").replace(/(?<=")(?:SERVER|URL)\b/g, "@$&@")];
    }),
  );
}

function spoilt(json: string, how: JsonExtra | undefined): string {
  if (how === "trailing-commas") return json.replace(/}$/, ",}");
  return how ? `${how === "comments" ? "// A comment\n" : "\uFEFF"}${json}` : json;
}

function merged(base: unknown, more: unknown): unknown {
  if (Array.isArray(base) && Array.isArray(more)) return [...base, ...more];
  if (!isMap(base) || !isMap(more)) return more;
  return {
    ...base,
    ...Object.fromEntries(Object.entries(more).map(([key, value]) => [key, merged(base[key], value)])),
  };
}
