import { existsSync, readFileSync, rmSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { writeAtomically } from "../../project/write/write.ts";
import { isWithin, readRegularFile, realPathOf, withForwardSlashes } from "../../util/disk.ts";
import { InputError } from "../../util/errors.ts";
import { jsonText } from "../../util/formats/json.ts";
import { sha256 } from "../../util/hash.ts";
import { isMap } from "../../util/values.ts";
import { walk } from "../../util/walk.ts";
import { REVIEWS_FILE } from "./reviews-place.ts";

/** Lists what was installed, with hashes, so that an upgrade can tell its own files from the user's. */
const MANIFEST = ".installed.json";
const NOT_INSTALLED = new Set([MANIFEST, "COMPAT.md", REVIEWS_FILE]);

export type InstalledSkill = { state: "installed" | "up to date" } | { state: "conflict"; files: string[] };

/** Copies the skill at `source` to `target`. If that would lose anything of the user's, it changes nothing. */
export function installSkill(source: string, target: string): InstalledSkill {
  if (realPathOf(source) === realPathOf(target)) return { state: "up to date" };
  const wanted = new Map(filesIn(source).map((file) => [file, readFileSync(join(source, file))]));
  const recorded = readManifest(target);
  const present = (file: string): string | undefined => {
    if (!existsSync(join(target, file))) return undefined;
    const read = readRegularFile(join(target, file));
    return "bytes" in read ? sha256(read.bytes) : "unreadable";
  };

  const stale = [...wanted].filter(([file, bytes]) => present(file) !== sha256(bytes));
  const files = stale
    .map(([file]) => file)
    .filter((file) => present(file) !== undefined && present(file) !== recorded[file]);
  if (files.length > 0) return { state: "conflict", files };

  for (const [file, bytes] of stale)
    writeAtomically(join(target, file), bytes, statSync(join(source, file)).mode | 0o200);
  const retired = Object.keys(recorded).filter(
    (file) => !wanted.has(file) && isWithin(target, join(target, file)) && present(file) === recorded[file],
  );
  for (const file of retired) rmSync(join(target, file));
  if (stale.length + retired.length === 0) return { state: "up to date" };
  writeAtomically(
    join(target, MANIFEST),
    jsonText({ version: 1, files: Object.fromEntries([...wanted].map(([file, bytes]) => [file, sha256(bytes)])) }),
  );
  return { state: "installed" };
}

function filesIn(source: string): string[] {
  const onUnreadable = (path: string, cause: string): never => {
    throw new InputError(`${path}: cannot read: ${cause}`);
  };
  return [...walk(source, { followsLinksIn: () => false, onUnreadable })]
    .flatMap(({ path, files }) => files.map(({ name }) => withForwardSlashes(relative(source, join(path, name)))))
    .filter((file) => !NOT_INSTALLED.has(file))
    .sort();
}

function readManifest(target: string): Record<string, unknown> {
  try {
    const { files } = JSON.parse(readFileSync(join(target, MANIFEST), "utf8")) as { files: unknown };
    return isMap(files) ? files : {};
  } catch {
    return {};
  }
}
