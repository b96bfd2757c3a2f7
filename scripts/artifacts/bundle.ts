import type { Dirent } from "node:fs";
import { join } from "node:path";
import { entriesOf, isWithin, readRegularFile, realPathOf } from "../util/disk.ts";
import { groupBy } from "../util/values.ts";

/** `path` is as spelled on disk. */
export type Lookup = { status: "found" | "wrong-case"; path: string } | { status: "missing" | "outside" };

/** A skill's folder; "" for none on disk. It compares names itself, so that a file system that ignores case hides no mistake. */
export class SkillFolder {
  readonly folder: string;
  /** Files, by their path within the folder, that stand in for those on disk. */
  readonly #drafts: ReadonlyMap<string, Buffer>;
  readonly #listings = new Map<string, Map<string, Dirent[]>>();

  constructor(folder: string, drafts: ReadonlyMap<string, Buffer> = new Map()) {
    this.folder = folder;
    this.#drafts = drafts;
  }

  /** `path` is normalised, relative to the folder, with forward slashes. */
  lookUp(path: string): Lookup {
    const within = path.startsWith("/") ? path.slice(1) : path;
    if (this.#drafts.has(within)) return { status: "found", path: within };
    const actual: string[] = [];
    let isExact = true;
    for (const segment of within.normalize().split("/")) {
      if (segment === "" || segment === ".") continue;
      const alike = this.#list(actual.join("/")).get(segment.toLowerCase());
      const exact = alike?.find(({ name }) => name.normalize() === segment);
      const entry = exact ?? alike?.[0];
      if (!entry) return { status: "missing" };
      isExact &&= entry === exact;
      actual.push(entry.name);
      if (!entry.isSymbolicLink()) continue;
      const target = realPathOf(join(this.folder, ...actual));
      if (!target) return { status: "missing" };
      if (!isWithin(realPathOf(this.folder) ?? this.folder, target)) return { status: "outside" };
    }
    return { status: isExact ? "found" : "wrong-case", path: actual.join("/") };
  }

  /** Never reads through a link that leaves the folder. */
  read(path: string): Buffer | undefined {
    if (this.#drafts.has(path)) return this.#drafts.get(path);
    if (this.lookUp(path).status !== "found") return undefined;
    const read = readRegularFile(join(this.folder, path));
    return "bytes" in read ? read.bytes : undefined;
  }

  /** The same for every path that leads to one file, as many do through a link to a folder. */
  identityOf(path: string): string {
    return (this.folder && realPathOf(join(this.folder, path))) || join(this.folder, path);
  }

  /** A folder's entries by their names in lower case. */
  #list(path: string): Map<string, Dirent[]> {
    let entries = this.#listings.get(path);
    if (!entries) {
      const all = (this.folder && entriesOf(join(this.folder, path))) || [];
      entries = groupBy(all, ({ name }) => name.normalize().toLowerCase());
      this.#listings.set(path, entries);
    }
    return entries;
  }
}
