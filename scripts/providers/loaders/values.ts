import type { ValueType } from "../vocabulary.ts";

export type Fields = Record<string, unknown>;

export function typeOf(value: unknown): ValueType {
  if (value === null || value === undefined) return "null";
  if (Array.isArray(value)) return "list";
  if (value instanceof Date) return "date";
  const type = typeof value;
  return type === "string" || type === "number" || type === "boolean" ? type : "map";
}

/** The text of a string, number, boolean or date. */
export function scalarText(value: unknown): string | undefined {
  if (typeof value === "string") return value;
  if (value instanceof Date) return value.toJSON()?.replace("T00:00:00.000Z", "");
  return typeof value === "number" || typeof value === "boolean" ? String(value) : undefined;
}

/** What JavaScript's `String` makes of a scalar or a list; undefined if there is a map in it. */
export function joinedText(value: unknown): string | undefined {
  if (!Array.isArray(value)) return scalarText(value);
  const members = value.map((member) => (member === null ? "" : joinedText(member)));
  return members.includes(undefined) ? undefined : members.join(",");
}

export function stringOrEmpty(value: unknown): string {
  return typeof value === "string" ? value : "";
}
