import { z } from "zod";
import { FILE_FORMATS } from "../vocabulary.ts";
import { body } from "./body.ts";
import { type Fact, fact } from "./fact.ts";
import { field, otherFields } from "./fields.ts";
import type { LoaderLimits } from "./loader.ts";

const searchFrom = z.enum(["working-folder", "root", "up-to-root", "up-to-top"]);

/** Where a provider looks. The first location of each scope is where a new file goes. */
export const location = fact({
  scope: z.enum(["project", "user", "plugin"]),
  /** A folder if `files` is given or the kind is skill, else one file. A user path starts with `~/`. */
  path: z.string(),
  /** Globs below `path`. The first tells what a new file is called, as in `*.agent.md`. */
  files: z.array(z.string()).min(1).optional(),
  /** Whether this is another tool's place, which says nothing of a file's dialect. */
  borrowed: z.boolean().optional(),
  /** Settings: the keys that lead to this kind's entries, and whether the file holds other settings too. */
  keys: z.array(z.string()).optional(),
  shared: z.boolean().optional(),
  /** In a plugin: the key of the manifest that names more paths, or holds the entries itself. */
  manifestKey: z.string().optional(),
  /** From which folders a project path is tried. Left out, only the repository's root is known. */
  searchFrom: searchFrom.optional(),
  /** Whether a copy in a subfolder is taken up once files there are touched. */
  nested: z.boolean().optional(),
  /** Of two files with one name, the one with the lower rank wins. */
  rank: z.int().optional(),
  /** It is passed over where one of these paths exists in the same folder. */
  skippedIfExists: z.array(z.string()).optional(),
  /** Whether those paths also count in the folders above. */
  skippedIfExistsAbove: z.boolean().optional(),
  /** Whether projects use this name for other ends too, so that a file here is not taken to be meant for every tool. */
  genericName: z.boolean().optional(),
});

/** A dotted key in a settings file that changes what is found. */
const setting = fact({
  file: z.string(),
  key: z.string(),
  /**
   * `adds`: more folders, files or globs. `adds-names`: more names for the provider's own file. `renames`: names in
   * place of its own and the borrowed ones. `disables`: the names that are switched off.
   */
  effect: z.enum(["adds", "adds-names", "renames", "disables"]),
  searchFrom: searchFrom.optional(),
  /** Whether added paths start at the settings file's own folder, and not at the project's. */
  besideFile: z.boolean().optional(),
});

/** What the entries of all kinds have in common. */
export const anyKind = {
  support: fact({ value: z.boolean(), instead: z.string().optional() }),
  locations: z.array(location).default([]),
  /** What happens to two files with one name. `any`: one of them wins, and not dependably the same. */
  duplicates: fact({
    keeps: z.enum(["best-rank", "all", "any"]),
    /** What makes two files rivals, where that is not the name as it is written. */
    by: z.enum(["folder-name", "name-in-any-case"]).optional(),
    /** Which wins at equal rank, between the project's folders. */
    between: z.enum(["nearest", "farthest"]).optional(),
    /** Within one location the first wins: by the bytes of each name in turn or of the whole path, or as in a dictionary. */
    within: z.enum(["by-name", "by-path", "alphabetical"]).optional(),
  }).optional(),
  settings: z.array(setting).optional(),
  /** Whether a file that is a symbolic link is read. */
  linkedFile: fact({ value: z.boolean() }).optional(),
  /** The first is the one to write. `bodyKey` holds the prompt in a format that has no body. */
  format: fact({ accepts: z.array(z.enum(FILE_FORMATS)).min(1), bodyKey: z.string().optional() }).optional(),
};

/** A kind whose files are fields and a prompt. */
export const documentKind = {
  ...anyKind,
  fields: z.record(z.string(), field).default({}),
  otherFields: otherFields.optional(),
  body: body.prefault({}),
};

export type Location = z.infer<typeof location>;
export type DiscoverySetting = z.infer<typeof setting>;
export type KindFacts = z.infer<z.ZodObject<typeof anyKind>> & {
  loader?: (Fact & { limits?: LoaderLimits | undefined }) | undefined;
};
export type DocumentFacts = KindFacts & z.infer<z.ZodObject<typeof documentKind>>;
