import { isMap } from "../../../util/values.ts";

/** A reference is not worth it for a part that is shorter. */
const LEAST_LENGTH = 150;

/** Moves each property that a JSON Schema repeats into `definitions`, under the property's name. */
export function withSharedParts(schema: Record<string, unknown>): Record<string, unknown> {
  const counts = new Map<string, number>();
  mapParts(schema, (part, _, below) => {
    const text = JSON.stringify(part);
    counts.set(text, (counts.get(text) ?? 0) + 1);
    return counts.get(text) === 1 ? below() : part;
  });

  const definitions = { ...(schema.definitions as Record<string, unknown>) };
  const names = new Map<string, string>();
  const shared = mapParts(schema, (part, key, below) => {
    const text = JSON.stringify(part);
    if (text.length < LEAST_LENGTH || counts.get(text) === 1) return below();
    if (!names.has(text)) {
      const definition = below();
      let name = key;
      for (let number = 2; name in definitions; number++) name = `${key}${number}`;
      names.set(text, name);
      definitions[name] = definition;
    }
    return { $ref: `#/definitions/${names.get(text)}` };
  });
  return { ...(shared as object), definitions };
}

/** `below` gives the part with the same change made inside it. */
type Change = (part: unknown, key: string, below: () => unknown) => unknown;

function mapParts(value: unknown, change: Change, areProperties = false): unknown {
  if (Array.isArray(value)) return value.map((one) => mapParts(one, change));
  if (!isMap(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, child]) => [
      key,
      areProperties ? change(child, key, () => mapParts(child, change)) : mapParts(child, change, key === "properties"),
    ]),
  );
}
