import type { Step } from "../../write/plan.ts";
import type { Written } from "../lock.ts";
import type { Unit } from "../output.ts";
import type { Root } from "../project.ts";

export type Standing =
  | "in-step"
  | "source-changed"
  | "edited"
  | "both"
  | "missing"
  /** Sync wrote it, and its source or its provider is gone. */
  | "stale"
  /** Something of the user's is in its place. */
  | "taken"
  /** It cannot be written, even with --force. */
  | "refused";

/** How one output stands. */
export interface Verdict {
  /** What it is, or for a stale one what it was. */
  subject: Written;
  unit: Unit | undefined;
  standing: Standing;
  /** Whether it is left as it is, although it is not in step. */
  isBlocked: boolean;
  reason?: string | undefined;
  /** What is known of it once the plan is carried out. */
  records: Written[];
  /** What is there, against what the source gives. */
  differences: Difference[];
  /** Files that the user put in a copied folder. They are left alone. */
  added?: string[];
  /** The files of a copy that are not as sync left them. */
  editedFiles?: string[];
  /** For a part of a file: the values in its place that are not as sync left them. */
  edits?: unknown[];
}

export interface Difference {
  path: string;
  there: Buffer | undefined;
  wanted: Buffer | undefined;
}

/** One place: what should be there, and what the records say is. */
export interface Subject<Wanted extends Unit = Unit> {
  unit: Wanted | undefined;
  known: Written[];
}

export interface Planning extends Root {
  force?: boolean | undefined;
  /** Real paths that are being read, which nothing may be written to. */
  sources: readonly string[];
}

export interface Planned {
  verdicts: Verdict[];
  steps: Step[];
}

/** `imported` and `pulled` are the user's, and in the source too; they may be replaced, with a backup. */
export type Owner = "sync" | "imported" | "pulled" | "user";

/** Whose the content with this hash is. `slot` is left out for an item of a list, which may be anywhere in it. */
export function ownerOf(known: readonly Written[], hash: string, slot?: string): Owner | undefined {
  const isIn = (hashes: Written["hashes"] = {}): boolean =>
    slot === undefined ? Object.values(hashes).includes(hash) : hashes[slot] === hash;
  for (const { adopted, hashes, imported, type } of known) {
    if (isIn(adopted)) return imported ? "imported" : "user";
    if (isIn(hashes) && (type === "list" || !adopted)) return "sync";
  }
  return known.some(({ pulled }) => pulled?.includes(hash)) ? "pulled" : undefined;
}

export const REASONS = {
  edited: "it was edited in place",
  both: "it was edited in place, and its source has changed too",
  orphan: "it was edited in place, and is no longer wanted",
  taken: "something that sync did not write is in its place",
} as const;

export function refused(subject: Written, { unit, known }: Subject, reason: string): Verdict {
  return { subject, unit, standing: "refused", isBlocked: true, reason, records: known, differences: [] };
}
