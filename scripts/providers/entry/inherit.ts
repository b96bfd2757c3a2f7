import type { z } from "zod";
import { isMap } from "../../util/values.ts";
import { childOf, holdsFacts, isFact, shapeOf } from "../schema/walk.ts";

interface Provenance {
  evidence?: unknown;
  source?: unknown;
}

/**
 * Gives each fact the `evidence` and `source` of the nearest block around it that states them, and takes them off
 * blocks that are no facts. The schema tells those keys from a field that happens to be called `source`.
 * Nothing is inherited from `base`, the entry that this one changes: its cases do not show what a user adds.
 */
export function withProvenance(schema: z.ZodType, written: unknown, base: unknown): unknown {
  return resolved(schema, written, base, {}, {});
}

/** `ofGroups` leaves out what facts state: a fact that is restated does not restate the known ones inside it. */
function resolved(
  schema: z.ZodType | undefined,
  value: unknown,
  base: unknown,
  around: Provenance,
  ofGroups: Provenance,
): unknown {
  if (!schema || !holdsFacts(schema)) return value;
  if (Array.isArray(value)) return value.map((one) => resolved(childOf(schema, 0), one, undefined, around, ofGroups));
  if (!isMap(value)) return value;
  const children = (map: object, outer: Provenance, groups: Provenance): object =>
    Object.fromEntries(
      Object.entries(map).map(([key, child]) => [
        key,
        resolved(childOf(schema, key), child, isMap(base) ? base[key] : undefined, outer, groups),
      ]),
    );
  if (!shapeOf(schema)) return children(value, around, ofGroups);

  const { evidence, source, ...rest } = value;
  const own = within(isFact(schema) && isMap(base) ? ofGroups : around, { evidence, source });
  if (!isFact(schema)) return children(rest, own, within(ofGroups, { evidence, source }));
  return { ...children(rest, own, ofGroups), ...own };
}

/** A source is of one kind of evidence, so it does not pass to a block that states another. */
function within(outer: Provenance, stated: Provenance): Provenance {
  const evidence = stated.evidence === undefined ? outer.evidence : stated.evidence;
  const inherited = evidence === (outer.evidence ?? evidence) ? outer.source : undefined;
  const source = stated.source === undefined ? inherited : stated.source;
  return { ...(evidence !== undefined && { evidence }), ...(source !== undefined && { source }) };
}
