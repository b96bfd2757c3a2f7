import { lstatSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, posix } from "node:path";
import { isWithin, realPathOf } from "../../../util/disk.ts";
import { causeOf, InputError } from "../../../util/errors.ts";
import { LIMITS } from "../../../util/limits.ts";
import { isInsidePath } from "../../config/sync-settings.ts";
import { resolved } from "../../write/plan.ts";
import type { SyncRoot } from "../project.ts";
import { checkedRef, fetchAddress, isCommitId } from "./address.ts";
import { GitFailure, runGit } from "./run-git.ts";

/** The files of one commit in a temporary folder. Git checks nothing out, so no filter or hook of any kind runs. */
export interface Checkout {
  folder: string;
  commit: string;
  /** What was not written, by path. */
  omitted: Map<string, Omission>;
}

export type Omission = "submodule" | "stray-link";

interface Entry {
  mode: string;
  id: string;
  size: number;
  path: string;
}

/** Fetches each commit once, and removes them all afterwards. */
export async function withCheckouts<Result>(
  where: SyncRoot,
  use: (checkout: Checkouts) => Promise<Result>,
): Promise<Result> {
  const made = new Map<string, Checkout | Error>();
  let temporary: string | undefined;
  try {
    return await use((repository, ref = "HEAD", below = ".") => {
      const key = JSON.stringify([repository, ref, below]);
      const address = fetchAddress(repository, where);
      try {
        temporary ??= resolved(mkdtempSync(join(tmpdir(), "skill-portability-")));
        if (!made.has(key))
          made.set(key, checkOut(address, checkedRef(ref), below, join(temporary, String(made.size)), repository));
      } catch (error) {
        made.set(key, new InputError(`${repository}: ${causeOf(error)}`, { cause: error }));
      }
      const checkout = made.get(key) as Checkout | Error;
      if (checkout instanceof Error) throw checkout;
      return checkout;
    });
  } finally {
    if (temporary) rmSync(temporary, { recursive: true, force: true });
  }
}

/** With `below`, only that part of the repository is written. */
export type Checkouts = (repository: string, ref?: string, below?: string) => Checkout;

function checkOut(address: string, ref: string, below: string, place: string, repository: string): Checkout {
  const gitDir = join(place, "git");
  // A skill that is a whole repository is named after it.
  const name =
    repository
      .replace(/(?:\/?\.git)?\/*$/, "")
      .split(/[/:]/)
      .at(-1) ?? "";
  const folder = join(place, "files", /^\w[\w.-]*$/.test(name) ? name : "skill");
  for (const one of [gitDir, folder]) mkdirSync(one, { recursive: true });
  runGit(gitDir, ["init", "--quiet", "--bare", "--template="]);
  const commit = fetchCommit(gitDir, address, ref);

  const entries = entriesOf(gitDir, commit).filter(({ path }) => below === "." || `${path}/`.startsWith(`${below}/`));
  const blobs = entries.filter(({ mode }) => mode !== "160000");
  if (blobs.reduce((sum, { size }) => sum + size, 0) > 3 * LIMITS.folderBytes)
    throw new InputError(
      `it holds more than ${(3 * LIMITS.folderBytes) / 1024 / 1024} MB; name a folder in it with --path`,
    );
  const omitted = new Map<string, Omission>(
    entries.filter(({ mode }) => mode === "160000").map(({ path }) => [path, "submodule"]),
  );
  const batch = runGit(gitDir, ["cat-file", "--batch"], blobs.map(({ id }) => `${id}\n`).join(""));
  const links = new Map<string, string>();
  let offset = 0;
  for (const { mode, size, path } of blobs) {
    const start = batch.indexOf("\n", offset) + 1;
    const bytes = batch.subarray(start, start + size);
    offset = start + size + 1;
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    if (mode === "120000") links.set(path, bytes.toString());
    else writeFileSync(join(folder, path), bytes, { mode: mode === "100755" ? 0o755 : 0o644, flag: "wx" });
  }
  for (const path of makeLinks(folder, links)) omitted.set(path, "stray-link");
  return { folder, commit, omitted };
}

function fetchCommit(gitDir: string, address: string, ref: string): string {
  const fetch = (...rest: string[]): Buffer =>
    runGit(gitDir, ["fetch", "--quiet", "--no-tags", "--no-recurse-submodules", ...rest]);
  const commitOf = (name: string): string =>
    runGit(gitDir, ["rev-parse", "--verify", `${name}^{commit}`])
      .toString()
      .trim();
  try {
    fetch("--depth=1", "--", address, ref);
    return commitOf("FETCH_HEAD");
  } catch (error) {
    if (!(error instanceof GitFailure) || !isCommitId(ref)) throw error;
    // Not every server gives out a commit by its id, and none by the start of one.
    fetch("--", address, "+refs/heads/*:refs/fetched/heads/*", "+refs/tags/*:refs/fetched/tags/*");
    try {
      return commitOf(ref);
    } catch {
      throw new InputError(`it has no commit ${ref}`);
    }
  }
}

function entriesOf(gitDir: string, commit: string): Entry[] {
  const lines = runGit(gitDir, ["ls-tree", "-r", "-l", "-z", commit]).toString().split("\0").filter(Boolean);
  return lines.flatMap((line) => {
    const [mode = "", , id = "", size = ""] = line.slice(0, line.indexOf("\t")).split(/ +/);
    const path = line.slice(line.indexOf("\t") + 1);
    if (/^\/|(?:^|[\\/])(?:\.\.|\.git)(?:[\\/]|$)/i.test(path))
      throw new InputError(`refused: it names the path ${path}, which is outside its own files`);
    // Such a name, as one with a control character, cannot be used on every system.
    return isInsidePath(`a/${path}`) && posix.normalize(path) === path
      ? { mode, id, size: Number(size) || 0, path }
      : [];
  });
}

/** Last of all, so that nothing is written through one. Gives those that do not lead to something in the folder. */
function makeLinks(folder: string, links: ReadonlyMap<string, string>): string[] {
  for (const [path, target] of links) {
    try {
      symlinkSync(target, join(folder, path));
    } catch {
      // It is reported below as leading nowhere.
    }
  }
  const stray = [...links.keys()].filter((path) => {
    const real =
      lstatSync(join(folder, path), { throwIfNoEntry: false })?.isSymbolicLink() && realPathOf(join(folder, path));
    return !real || !isWithin(folder, real);
  });
  for (const path of stray) rmSync(join(folder, path), { force: true, recursive: true });
  return stray;
}
