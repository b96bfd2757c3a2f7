import type { KeyPath } from "../../artifacts/data-file.ts";
import type { EntryOutput } from "../../convert/output.ts";
import type { Kind } from "../../providers/vocabulary.ts";
import type { Hashes, Written } from "./lock.ts";
import { hashesOf, hashOfState, hashOfValue, ITSELF, type Tree } from "./tree.ts";

/** The smallest thing that sync writes or leaves as a whole. */
export type Unit = WholeUnit | PartUnit;
export type PartUnit = EntryUnit | ListUnit | TextUnit;

interface Origin {
  /** From the root, like `source`. */
  path: string;
  source: string;
  /** The provider in whose dialect it is, and as which kind; neither for a file that is taken as it is. */
  dialect?: string | undefined;
  kind?: Kind | undefined;
}

/** A file or a folder. A link leads to the source, and `files` is then what is seen through it. */
export interface WholeUnit extends Origin {
  type: "link" | "copy";
  files: Tree;
  /** `files` without the mark that says where they come from. */
  unmarked?: Tree;
}

export interface EntryUnit extends Origin {
  type: "entry";
  format: EntryOutput["format"];
  keys: KeyPath;
  value: unknown;
}

/** Items in a list that may hold the user's too. */
export interface ListUnit extends Origin {
  type: "list";
  format: EntryOutput["format"];
  keys: KeyPath;
  values: unknown[];
}

/** A marked block of a Markdown file, or of an ignore file. */
export interface TextUnit extends Origin {
  type: "section" | "lines";
  section: string;
  text: string;
}

export function isWholeUnit(unit: Unit): unit is WholeUnit {
  return unit.type === "link" || unit.type === "copy";
}

export function linkHash(source: string): string {
  return hashOfState({ type: "link", target: source });
}

/** What an item of a list is known by. */
export function slotOfItem(hash: string): string {
  return hash.slice(0, 12);
}

export function valuesOf(unit: PartUnit): unknown[] {
  if (unit.type === "list") return unit.values;
  return [unit.type === "entry" ? unit.value : unit.text.replaceAll("\r\n", "\n").trim()];
}

export function hashesOfUnit(unit: Unit): Hashes {
  if (isWholeUnit(unit)) return unit.type === "link" ? { [ITSELF]: linkHash(unit.source) } : hashesOf(unit.files);
  return Object.fromEntries(
    valuesOf(unit)
      .map(hashOfValue)
      .map((hash) => [unit.type === "list" ? slotOfItem(hash) : ITSELF, hash]),
  );
}

/** The record of a unit that sync has written. */
export function recordOf(unit: Unit): Written {
  return {
    path: unit.path,
    type: unit.type,
    source: unit.source,
    ...("keys" in unit && { format: unit.format, keys: [...unit.keys] }),
    ...("section" in unit && { section: unit.section }),
    hashes: hashesOfUnit(unit),
  };
}
