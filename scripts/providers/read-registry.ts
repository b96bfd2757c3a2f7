import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { parse } from "yaml";
import { z } from "zod";
import { readValidated } from "../artifacts/read-validated.ts";
import { entriesOf } from "../util/disk.ts";
import { causeOf, InputError } from "../util/errors.ts";
import { isMap } from "../util/values.ts";
import { factsIn } from "./facts.ts";
import { type Provider, providerSchema } from "./schema/provider.ts";

/** Reads and validates every entry in a folder: observed providers first, then the other defaults, each by id. */
export function readRegistry(folder: string): Provider[] {
  const rank = (provider: Provider): number => (provider.default ? 0 : 2) + (provider.host ? 0 : 1);
  return readdirSync(folder)
    .filter((name) => name.endsWith(".yaml"))
    .sort()
    .map((name) => readEntry(join(folder, name)))
    .sort((a, b) => rank(a) - rank(b));
}

function readEntry(file: string): Provider {
  let data: unknown;
  try {
    data = parse(readFileSync(file, "utf8"), { merge: true, maxAliasCount: 10_000 });
  } catch (error) {
    throw new InputError(`${file}: ${causeOf(error)}`);
  }
  return validated(data, file);
}

/** A user's entries. One for a known provider need only hold what differs: maps are merged, and all else replaced. */
export function readOverrides(folder: string, known: readonly Provider[]): Provider[] {
  const names = entriesOf(folder)
    ?.map(({ name }) => name)
    .filter((name) => /\.ya?ml$/.test(name))
    .sort();
  if (!names?.length) throw new InputError(`--registry ${folder}: ${names ? "holds no YAML file" : "no such folder"}`);
  return names.map((name) => {
    const id = name.replace(/\.ya?ml$/, "");
    const base = known.find((provider) => provider.id === id) ?? {
      id,
      default: true,
      snapshot: "",
      docs: [],
      sources: {},
    };
    const file = join(folder, name);
    return validated(merged(base, readValidated(file, "yaml", z.unknown())), file);
  });
}

function merged(base: unknown, override: unknown): unknown {
  if (!isMap(base) || !isMap(override)) return override;
  return {
    ...base,
    ...Object.fromEntries(Object.entries(override).map(([key, value]) => [key, merged(base[key], value)])),
  };
}

function validated(data: unknown, file: string): Provider {
  const parsed = providerSchema.safeParse(data);
  const problems = parsed.success
    ? brokenReferences(parsed.data, file)
    : parsed.error.issues.map((issue) => `${issue.path.join(".")}: ${issue.message}`);
  if (!parsed.success || problems.length > 0) throw new InputError(problems.map((p) => `${file}: ${p}`).join("\n"));
  return parsed.data;
}

function brokenReferences(provider: Provider, file: string): string[] {
  const problems = provider.id === basename(file).replace(/\.ya?ml$/, "") ? [] : ["id: must be the file's name"];
  for (const { path, fact } of factsIn(provider)) {
    if (fact.evidence === "observed") {
      if (!provider.host) problems.push(`${path}: is observed, but the entry names no host release`);
      continue;
    }
    for (const key of fact.source) {
      if (!Object.hasOwn(provider.sources, key)) problems.push(`${path}: source "${key}" is not under sources`);
    }
  }
  return problems;
}
