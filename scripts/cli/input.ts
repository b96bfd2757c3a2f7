import { dirname, relative } from "node:path";
import type { Artifact } from "../artifacts/artifact.ts";
import { tooLarge } from "../artifacts/disk.ts";
import { type Found, findArtifacts } from "../artifacts/find.ts";
import { PASTED_PATH, readArtifact, readPasted } from "../artifacts/read.ts";
import type { AuditOptions } from "../audit/audit.ts";
import { InputError } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { selectProviders } from "../providers/select.ts";
import type { Kind } from "../providers/vocabulary.ts";
import { readSnapshots, type Snapshots } from "../snapshots/store.ts";
import { warn } from "./output.ts";

export interface InputFlags {
  providers?: string;
  kind?: Kind;
}

/** The chosen providers with their snapshots. Warns of each one that cannot be judged. */
export function auditSetting(flags: InputFlags): AuditOptions & { snapshots: Snapshots } {
  const providers = selectProviders(flags.providers);
  const { snapshots, unavailable } = readSnapshots(providers);
  for (const reason of unavailable.values()) warn(reason);
  return { providers, snapshots, unavailable };
}

/** Reads one file at a time, so that a large tree is never in memory at once. */
export async function* readInputs(inputs: readonly string[], flags: InputFlags): AsyncGenerator<Artifact> {
  const paths = inputs.filter((input) => input !== "-");
  const found = paths.length > 0 || inputs.length === 0 ? find(paths, flags) : [];
  if (paths.length < inputs.length) yield readPasted(await standardInput(), flags.kind);
  for (const one of found) yield readArtifact(one);
}

export async function readOneInput(input: string, flags: InputFlags): Promise<Artifact> {
  if (input === "-") return readPasted(await standardInput(), flags.kind);
  const found = find([input], flags);
  const only =
    found.length === 1
      ? found[0]
      : found.find(({ path, kind }) => kind === "skill" && relative(input, dirname(path)) === "");
  if (!only)
    throw new InputError(`${input}: holds ${found.length} files to audit, and this command takes one; name it`);
  return readArtifact(only);
}

function find(paths: readonly string[], { kind }: InputFlags): Found[] {
  const found = findArtifacts(paths, { kind, warn });
  if (found.length === 0) throw new InputError(`${paths.join(", ") || "the working folder"}: no SKILL.md found`);
  return found;
}

async function standardInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > LIMITS.fileBytes) throw new InputError(`${PASTED_PATH}: ${tooLarge()}`);
    chunks.push(chunk);
  }
  if (size === 0) throw new InputError(`${PASTED_PATH}: it is empty`);
  return Buffer.concat(chunks);
}
