import { z } from "zod";
import type { Provider } from "../../providers/schema/provider.ts";
import { readCases } from "./case-files.ts";

const loadingCase = z.strictObject({
  name: z.string().nullable().default("{id}"),
  description: z.string().nullable().default("Sorts notes ({id})."),
  fields: z.string().default(""),
  toml: z.string().optional(),
  body: z.string().default("Put the newest note first.\n"),
  /** The whole file, in place of the above. */
  text: z.string().optional(),
  before: z.string().default(""),
  /** How many letters to add. */
  padName: z.int().default(0),
  padBody: z.int().default(0),
  lineEnd: z.string().default("\n"),
  encoding: z.enum(["utf8", "latin1", "utf16le"]).default("utf8"),
});

const runningCase = z.strictObject({
  fields: z.record(z.string(), z.string()),
  body: z.string().default(""),
  /** Whether to look for the file `<id>.txt`; with `shell`, the subagent is made to create it. */
  effect: z.enum(["shell", "watch"]).optional(),
});

export interface SubagentCase {
  id: string;
  /** As written in the file. */
  name: string;
  content: Buffer;
}

/** The cases that can be written in a provider's format. */
export function loadingCasesFor(provider: Provider): SubagentCase[] {
  return readCases("subagents", loadingCase).flatMap(([id, one]) =>
    wantsToml(provider) && one.toml === undefined ? [] : written(provider, id, one),
  );
}

export function runningCasesFor(
  provider: Provider,
): (SubagentCase & { marker: string; body: string; effect?: string | undefined })[] {
  return readCases("subagents-running", runningCase).flatMap(([id, { fields: byProvider, body, effect }]) => {
    const fields = byProvider[provider.id];
    const marker = `This is the prompt of ${id}.`;
    if (fields === undefined) return [];
    const one = loadingCase.parse({ fields, toml: fields, body: `${marker} ${body}\n` });
    return { ...written(provider, id, one), marker, body, effect };
  });
}

export function soundSubagent(provider: Provider, name: string, description = "Sorts notes."): Buffer {
  return written(provider, name, loadingCase.parse({ description })).content;
}

function wantsToml({ kinds }: Provider): boolean {
  return kinds.subagent?.format?.accepts[0] === "toml";
}

function written(provider: Provider, id: string, one: z.infer<typeof loadingCase>): SubagentCase {
  const name = one.name === null ? null : one.name + "a".repeat(one.padName);
  const body = one.body + "a".repeat(one.padBody);
  const lines = (pairs: Record<string, string | null>, line: (key: string, value: string) => string): string =>
    Object.entries(pairs)
      .map(([key, value]) => (value === null ? "" : `${line(key, value)}\n`))
      .join("");
  const pairs = { name, description: one.description };
  const text = wantsToml(provider)
    ? `${lines({ ...pairs, developer_instructions: body }, (key, value) => `${key} = ${JSON.stringify(value)}`)}${one.toml ?? ""}\n`
    : (one.text ??
      `---\n${lines(pairs, (key, value) => `${key}: ${value}`)}${one.fields && `${one.fields}\n`}---\n${body}`);
  const whole = (one.before + text).replaceAll("{id}", id).replaceAll("\n", one.lineEnd);
  return { id, name: (name ?? id).replace("{id}", id), content: Buffer.from(whole, one.encoding) };
}
