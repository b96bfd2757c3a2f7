import { join } from "node:path";
import { z } from "zod";
import { readValidated } from "../../artifacts/read-validated.ts";
import { parseProvider } from "../../providers/read-registry.ts";
import { Registry } from "../../providers/registry.ts";
import { entriesOf } from "../../util/disk.ts";
import { InputError } from "../../util/errors.ts";
import { isMap } from "../../util/values.ts";

/** Adds a user's entries. One for a known provider need only hold what differs: maps are merged, and all else replaced. */
export function withOverrides(registry: Registry, folder: string): Registry {
  const names = entriesOf(folder)
    ?.map(({ name }) => name)
    .filter((name) => /\.ya?ml$/.test(name))
    .sort();
  if (!names?.length) throw new InputError(`--registry ${folder}: ${names ? "holds no YAML file" : "no such folder"}`);
  const custom = names.map((name) => {
    const id = name.replace(/\.ya?ml$/, "");
    const base = registry.find(id) ?? {
      id,
      default: true,
      snapshot: "",
      docs: [],
      sources: {},
    };
    const file = join(folder, name);
    return parseProvider(merged(base, readValidated(file, "yaml", z.unknown())), file);
  });
  return new Registry(registry.providers, custom);
}

function merged(base: unknown, override: unknown): unknown {
  if (!isMap(base) || !isMap(override)) return override;
  return {
    ...base,
    ...Object.fromEntries(Object.entries(override).map(([key, value]) => [key, merged(base[key], value)])),
  };
}
