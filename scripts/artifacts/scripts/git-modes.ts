import { readFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { readRegularFile, statOf, withForwardSlashes } from "../../util/disk.ts";
import { LIMITS } from "../../util/limits.ts";
import { repositoryRoot } from "../ancestors.ts";

// Git's files are read here, since running git in a downloaded repository would obey that repository's settings.

/** The index that was read last, which many scripts in a row share. */
let latest: { stamp: string; modes: Map<string, boolean> } | undefined;

/** Whether git has a file as executable. Undefined unless the file is in a checkout that keeps no modes. */
export function modeInGit(folder: string, path: string): { isExecutable: boolean | undefined } | undefined {
  const root = repositoryRoot(folder);
  const index = root === undefined ? undefined : modesOf(root);
  return index && { isExecutable: index.get(withForwardSlashes(relative(root as string, join(folder, path)))) };
}

function modesOf(root: string): Map<string, boolean> | undefined {
  const gitFolder = resolve(root, /^gitdir: (.*)/.exec(textAt(join(root, ".git")))?.[1] ?? ".git");
  const config = textAt(join(resolve(gitFolder, textAt(join(gitFolder, "commondir")).trim()), "config"));
  if (process.platform !== "win32" && !/^[ \t]*filemode *= *(?:false|no|off|0)\b/im.test(config)) return undefined;
  const index = join(gitFolder, "index");
  const stats = statOf(index);
  if (!stats?.isFile() || stats.size > LIMITS.folderBytes) return new Map();
  try {
    const stamp = `${index} ${stats.ino} ${stats.mtimeMs}`;
    const hashBytes = /^[ \t]*objectformat *= *sha256/im.test(config) ? 32 : 20;
    if (latest?.stamp !== stamp) latest = { stamp, modes: entriesIn(readFileSync(index), hashBytes) };
    return latest.modes;
  } catch {
    return new Map();
  }
}

function textAt(path: string): string {
  const read = readRegularFile(path);
  return "bytes" in read ? read.bytes.toString() : "";
}

/** Versions 2 to 4 of https://git-scm.com/docs/index-format. Throws where the file is cut short. */
function entriesIn(index: Buffer, hashBytes: number): Map<string, boolean> {
  const entries = new Map<string, boolean>();
  if (index.toString("latin1", 0, 4) !== "DIRC") return entries;
  const sharesPrefixes = index.readUInt32BE(4) === 4;
  let previous = "";
  for (let [left, start] = [index.readUInt32BE(8), 12]; left > 0; left--) {
    const flagsAt = start + 40 + hashBytes;
    let at = flagsAt + (index.readUInt16BE(flagsAt) & 0x4000 ? 4 : 2);
    let dropped = previous.length;
    if (sharesPrefixes) {
      dropped = index.readUInt8(at) & 0x7f;
      while (index.readUInt8(at++) & 0x80) dropped = ((dropped + 1) << 7) | (index.readUInt8(at) & 0x7f);
    }
    const end = index.indexOf(0, at);
    previous = previous.slice(0, previous.length - dropped) + index.toString("latin1", at, end);
    if (end < 0 || previous.length > 4096) break;
    entries.set(Buffer.from(previous, "latin1").toString(), (index.readUInt32BE(start + 24) & 0o100) !== 0);
    start = sharesPrefixes ? end + 1 : start + ((end - start + 8) & ~7);
  }
  return entries;
}
