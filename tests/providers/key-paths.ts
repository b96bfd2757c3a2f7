/** Maps whose keys are a host's own words. */
const NAMED = /(?:^sources|\.(?:fields|capabilities|syntax))$/;
const FREE_FORM = /\.(?:names|aliases|keys|values|is|usual|spared|when|unless|value|source|tools|modes\.\w+)$/;

/** The path to each value of a printed entry, with `*` for indexes and for a host's own words. */
export function keyPaths(value: unknown, path = ""): string[] {
  if (typeof value !== "object" || value === null || FREE_FORM.test(path)) return [path];
  const isOpen = Array.isArray(value) || NAMED.test(path);
  return Object.entries(value).flatMap(([key, child]) => keyPaths(child, `${path && `${path}.`}${isOpen ? "*" : key}`));
}
