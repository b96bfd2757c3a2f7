/** Helpers for values parsed from a user's YAML, TOML or JSON, whose shape is never certain. */

export function isMap(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

/** The value under a list of keys and indexes, or under a dotted path such as `policy.allow_implicit_invocation`. */
export function valueAt(root: unknown, path: string | readonly (string | number)[]): unknown {
  if (typeof path === "string" && !path.includes("."))
    return isMap(root) && Object.hasOwn(root, path) ? root[path] : undefined;
  let value = root;
  for (const key of typeof path === "string" ? path.split(".") : path) {
    if (typeof key === "number") value = Array.isArray(value) ? value[key] : undefined;
    else value = isMap(value) && Object.hasOwn(value, key) ? value[key] : undefined;
  }
  return value;
}

export function isEmpty(value: unknown): boolean {
  if (value === undefined || value === null || value === "") return true;
  return Array.isArray(value) ? value.length === 0 : isMap(value) && Object.keys(value).length === 0;
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, [Item, ...Item[]]> {
  const groups = new Map<Key, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Orders by code unit, which unlike a locale's order is the same on every machine. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Each value once. Of those that are equally common, the earlier comes first. */
export function commonestFirst<Value>(values: readonly Value[]): Value[] {
  const groups = [...groupBy(values, (value) => value)];
  return groups.sort(([, a], [, b]) => b.length - a.length).map(([value]) => value);
}
