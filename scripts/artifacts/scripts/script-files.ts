import { readListedFile, statOf } from "../../util/disk.ts";
import { LIMITS } from "../../util/limits.ts";
import { cached } from "../../util/memoize.ts";
import type { SkillFolder } from "../skill-folder.ts";
import { modeInGit } from "./git-modes.ts";
import type { ScriptFile, ScriptStart } from "./script.ts";

export type Located = Pick<ScriptStart, "status" | "file">;

export const UNKNOWN: Located = { status: "unknown", file: undefined };

/** Finds and reads an artifact's scripts, each once. Nothing is ever run. */
export class ScriptFiles {
  readonly #files = new Map<string, ScriptFile | undefined>();

  /** The files of `earlier` are taken as they are, and not read again. */
  constructor(earlier: readonly ScriptStart[] = []) {
    for (const { file } of earlier) if (file) this.#files.set(`${file.root}/${file.path}`, file);
  }

  /** `path` is normalised. */
  locate(folder: SkillFolder, foundIn: ScriptFile["foundIn"], path: string): Located {
    if (path.startsWith("../") || folder.folder === "") return UNKNOWN;
    const lookup = folder.lookUp(path);
    if (!("path" in lookup)) return lookup.status === "missing" ? { status: "missing", file: undefined } : UNKNOWN;
    const file = cached(this.#files, `${folder.folder}/${lookup.path}`, () =>
      this.#files.size < LIMITS.scripts ? readScript(folder.folder, foundIn, lookup.path) : undefined,
    );
    return file ? { status: lookup.status, file } : UNKNOWN;
  }
}

function readScript(root: string, foundIn: ScriptFile["foundIn"], path: string): ScriptFile | undefined {
  const stats = statOf(`${root}/${path}`);
  if (!stats?.isFile()) return undefined;
  const file = { foundIn, root, path, isExecutable: undefined, isModeFromGit: false, isUtf16: false, text: "" };
  if (stats.size === 0) return file;
  const read = stats.size <= LIMITS.scriptBytes ? readListedFile(`${root}/${path}`) : undefined;
  const bytes = read && "bytes" in read ? read.bytes : undefined;
  const inGit = modeInGit(root, path);
  const onDisk = process.platform === "win32" ? undefined : (stats.mode & 0o100) !== 0;
  return {
    ...file,
    isExecutable: inGit ? inGit.isExecutable : onDisk,
    isModeFromGit: inGit !== undefined,
    isUtf16: /^(?:fffe|feff|23002100|00230021)/.test(bytes?.toString("hex", 0, 4) ?? ""),
    text: bytes?.includes(0) ? undefined : bytes?.toString(),
  };
}
