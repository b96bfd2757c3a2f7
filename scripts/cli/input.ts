import { dirname, relative } from "node:path";
import type { Artifact } from "../artifacts/artifact.ts";
import { tooLarge } from "../artifacts/disk.ts";
import { type Found, findArtifacts } from "../artifacts/find.ts";
import { PASTED_PATH, readArtifact, readPasted } from "../artifacts/read.ts";
import type { AuditOptions } from "../audit/audit.ts";
import { InputError } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { listOf } from "../prose.ts";
import { providerById, selectProviders } from "../providers/select.ts";
import type { Kind } from "../providers/vocabulary.ts";
import { readSnapshots, type Snapshots } from "../snapshots/store.ts";
import { warn } from "./output.ts";

export interface InputFlags {
  providers?: string;
  kind?: Kind;
  from?: string;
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
  if (paths.length < inputs.length) yield* await pasted(flags);
  for (const one of found) yield settled(readArtifact(one), found.length === 1);
}

export async function readOneInput(input: string, flags: InputFlags): Promise<Artifact> {
  if (input === "-") {
    const [first, second] = await pasted(flags);
    if (!first || second) throw new InputError(`${PASTED_PATH}: holds several kinds; say which to take with --kind`);
    return first;
  }
  const found = find([input], flags);
  const only =
    found.length === 1
      ? found[0]
      : found.find(({ path, kind }) => kind === "skill" && relative(input, dirname(path)) === "");
  if (!only)
    throw new InputError(
      `${input}: holds ${found.length} files to audit, and this command takes one; name it, or use --kind`,
    );
  return settled(readArtifact(only), true);
}

/** Doubt about a file's dialect stops a call on that file, but not the audit of a whole tree. */
function settled(artifact: Artifact, isAlone: boolean): Artifact {
  const ids = artifact.dialects.map(({ id }) => id);
  if (ids.length < 2) return artifact;
  const doubt = `${artifact.path}: could be written for ${listOf(ids, "or")}, which read it differently; say which with --from`;
  if (isAlone) throw new InputError(doubt);
  warn(`${doubt} (${ids[0]} is assumed)`);
  return { ...artifact, dialects: artifact.dialects.slice(0, 1) };
}

async function pasted({ kind, from }: InputFlags): Promise<Artifact[]> {
  const dialect = from === undefined ? undefined : providerById(from);
  return readPasted(await standardInput(), kind, dialect).map((artifact) => settled(artifact, true));
}

function find(paths: readonly string[], { kind, from }: InputFlags): Found[] {
  const found = findArtifacts(paths, { kind, from: from === undefined ? undefined : providerById(from), warn });
  if (found.length === 0)
    throw new InputError(
      `${paths.join(", ") || "the working folder"}: nothing to audit was found: no SKILL.md, and no file in a place where a provider looks`,
    );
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
