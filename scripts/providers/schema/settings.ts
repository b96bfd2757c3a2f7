import { z } from "zod";
import { fact } from "./fact.ts";
import { anyKind } from "./kind.ts";

/** How far a fault reaches: the entry is skipped, the whole file is, or the host does not start. */
export const failureScope = z.enum(["entry", "file", "host"]);

export const jsonExtra = z.enum(["comments", "trailing-commas", "byte-order-mark"]);

/** What hooks and MCP servers have in common. */
export const settingsKind = {
  ...anyKind,
  /** What a JSON file may hold beyond the standard. */
  json: fact({ tolerates: z.array(jsonExtra), failureScope }).optional(),
  /** More keys that lead to the entries than the locations give. `edition`: only that edition reads them, in `file`. */
  wrappers: z
    .array(
      fact({
        keys: z.array(z.string()),
        pluginOnly: z.boolean().optional(),
        edition: z.string().optional(),
        file: z.string().optional(),
      }),
    )
    .default([]),
  /** Variables that the host itself fills with a folder, by name. */
  folders: z
    .array(
      fact({
        names: z.record(z.string(), z.enum(["project", "plugin", "plugin-data", "home"])),
        pluginOnly: z.boolean().optional(),
      }),
    )
    .default([]),
  /** Present where it is known that a key which `fields` does not list has no effect. */
  otherFieldsIgnored: fact({}).optional(),
};

/** What each key of an entry does. Of several keys with one role, the first is the one to write. */
export function fieldRoles<Role extends z.ZodEnum>(
  role: Role,
): z.ZodDefault<z.ZodArray<ReturnType<typeof fact<{ keys: z.ZodRecord<z.ZodString, Role> }>>>> {
  return z.array(fact({ keys: z.record(z.string(), role) })).default([]);
}

/** The values that set one approval mode, by dotted key. A mode that is left out cannot be set in the file. */
const mode = z.record(z.string(), z.json()).optional();

/**
 * `strict` asks before edits and commands, `normal` edits the project freely and asks beyond that, and `unrestricted`
 * never asks.
 */
export const approval = fact({
  format: z.enum(["json", "toml"]),
  files: z.strictObject({ project: z.string().optional(), user: z.string().optional() }),
  modes: z.strictObject({ strict: mode, normal: mode, unrestricted: mode }),
});

export type FailureScope = z.infer<typeof failureScope>;
export type JsonExtra = z.infer<typeof jsonExtra>;
export type SettingsFacts = z.infer<z.ZodObject<typeof settingsKind>>;
export type FolderRole = SettingsFacts["folders"][number]["names"][string];
