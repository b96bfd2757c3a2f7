import { existsSync, readFileSync } from "node:fs";
import { z } from "zod";
import { readData } from "../../artifacts/data-file.ts";
import { Source } from "../../artifacts/source.ts";
import { statOf } from "../../util/disk.ts";
import { InputError } from "../../util/errors.ts";
import { jsonText } from "../../util/formats/json.ts";
import { compareText, isMap, valueAt } from "../../util/values.ts";
import { insidePath } from "../config/sync-settings.ts";
import { ownFile, type SyncRoot } from "./project.ts";

export const LOCK_FILE = ".agents/portability.lock.json";
/** What only this machine needs. It keeps itself out of git. */
export const STATE_FOLDER = ".agents/.portability";
export const STATE_FILE = `${STATE_FOLDER}/state.json`;
const VERSION = 1;

const hash = z.string().regex(/^[0-9a-f]{64}$/);
/** By a file's path within a folder, a list item's own hash, or `.` where there is only one thing. */
const hashes = z.record(insidePath, hash);
const below = insidePath.refine((path) => !/(?:^|\/)\.?(?:\/|$)/.test(path), "must name something below the root");

const written = z.strictObject({
  path: below,
  type: z.enum(["link", "copy", "entry", "list", "section", "lines"]),
  source: z.string(),
  format: z.enum(["json", "toml", "yaml"]).optional(),
  keys: z
    .array(z.union([z.string(), z.int()]))
    .min(1)
    .optional(),
  section: z.string().optional(),
  hashes,
  /** What the user already had there. It stands in for the output, and is not sync's to remove. */
  adopted: hashes.optional(),
  /** The source was made from what is adopted, so a change of the source may replace it, with a backup. */
  imported: z.literal(true).optional(),
  /** How many of the maps and lists around an entry, and whether its file, are there only because of sync. */
  madeKeys: z.int().positive().optional(),
  madeFile: z.literal(true).optional(),
});

const installed = z.strictObject({
  path: below,
  kind: z.enum(["skill", "subagent", "command", "rule"]),
  repository: z.string().min(1),
  ref: z.string().optional(),
  pinned: z.literal(true).optional(),
  commit: z.string().regex(/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/),
  /** The item's file in the repository, and the provider that it is written for. */
  from: below,
  dialect: z.string().optional(),
  /** The only part of the repository that is looked at. */
  within: below.optional(),
  as: z.string().optional(),
  hashes,
});

const lockSchema = z.strictObject({
  version: z.literal(VERSION),
  installed: z.array(installed).default([]),
  outputs: z.array(written).default([]),
});

/** Turns a shared file from which sync's parts were taken back into the bytes that it had. It holds only layout. */
const layout = z.strictObject({
  path: below,
  hash,
  edits: z.array(z.strictObject({ start: z.int(), end: z.int(), text: z.string() })),
});

/**
 * What is on this machine, which is not what the lock says after a `git pull` or with a local file. While a run is under
 * way it lists the old and the new, so that either is known for sync's own after a crash.
 */
const stateSchema = z.strictObject({
  version: z.literal(VERSION),
  installed: z.array(installed).default([]),
  /** `beside`: the user's own items in a list. `pulled`: edits that are in the source now, and may be replaced. */
  outputs: z.array(written.extend({ beside: z.array(hash).optional(), pulled: z.array(hash).optional() })).default([]),
  layouts: z.array(layout).default([]),
  /** Folders that were there, and empty, before sync wrote to them. */
  emptyFolders: z.array(below).default([]),
  /** The paths that a run set out to change. Empty once it is done. */
  unfinished: z.array(below).default([]),
});

export type Lock = z.infer<typeof lockSchema>;
export type MachineState = z.infer<typeof stateSchema>;
export type OutputRecord = MachineState["outputs"][number];
export type InstallRecord = z.infer<typeof installed>;
export type Layout = z.infer<typeof layout>;
export type Hashes = OutputRecord["hashes"];

export interface Records {
  lock: Lock;
  state: MachineState;
}

export function readRecords(where: SyncRoot): Records {
  return { lock: readVersioned(where, LOCK_FILE, lockSchema), state: readVersioned(where, STATE_FILE, stateSchema) };
}

function readVersioned<Shape>(where: SyncRoot, path: string, schema: z.ZodType<Shape>): Shape {
  const file = ownFile(where, path);
  if (!existsSync(file)) return schema.parse({ version: VERSION });
  // Read without the limit on a user's files: a lock grows with every file of every skill.
  const text = statOf(file)?.isFile() ? new Source(path, readFileSync(file)).text : "";
  const { value, fault } = readData(text, "json");
  const version = valueAt(value, "version");
  if (typeof version === "number" && version > VERSION) {
    throw new InputError(
      `${path}: a newer skill-portability wrote it (version ${version}; this one reads ${VERSION}). Upgrade to use it.`,
    );
  }
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const cause = fault
    ? `not valid JSON at line ${text.slice(0, fault.offset).split("\n").length}`
    : [issue?.path.join("."), issue?.code === "invalid_key" ? issue.issues[0]?.message : issue?.message]
        .filter(Boolean)
        .join(": ");
  const advice =
    path === LOCK_FILE ? "After a merge conflict, take either side and run sync." : "It is safe to delete.";
  throw new InputError(`${path}: refused: ${cause}${fault ? `. ${advice}` : ""}`);
}

/** Tells the outputs at one path apart. */
export function recordKeyOf({
  path,
  type,
  keys,
  section,
}: Pick<OutputRecord, "path" | "type" | "keys" | "section">): string {
  return JSON.stringify([path, type === "link" ? "copy" : type, keys ?? section]);
}

export function isWhole({ type }: Pick<OutputRecord, "type">): boolean {
  return type === "link" || type === "copy";
}

/** This machine's word comes first. */
export function allOutputRecords({ lock, state }: Records): OutputRecord[] {
  const contentOf = (one: OutputRecord): string =>
    JSON.stringify([recordKeyOf(one), one.hashes, one.adopted], sortedKeys);
  const own = new Set(state.outputs.map(contentOf));
  return [...state.outputs, ...lock.outputs.filter((one) => !own.has(contentOf(one)))];
}

/** Sorted throughout, so that equal records are equal bytes. Undefined where there is nothing to record. */
export function recordText({ version, ...lists }: Lock | MachineState): string | undefined {
  const sorted = Object.entries(lists).flatMap(([name, list]: [string, unknown[]]) => {
    const texts = new Map(list.map((one) => [JSON.stringify(one, sortedKeys), orderOf(one)]));
    const ordered = [...texts].sort(([, a], [, b]) => compareText(a, b)).map(([text]) => JSON.parse(text));
    return ordered.length > 0 ? [[name, ordered] as const] : [];
  });
  return sorted.length > 0
    ? jsonText({ version, ...(sortedKeys("", Object.fromEntries(sorted)) as object) })
    : undefined;
}

function orderOf(one: unknown): string {
  return isMap(one) ? [one.path, one.keys ?? one.section ?? ""].flat().join("\0") : String(one);
}

/** For `JSON.stringify`. */
export function sortedKeys(_key: string, value: unknown): unknown {
  return isMap(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => compareText(a, b))) : value;
}
