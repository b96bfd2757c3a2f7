import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { parse } from "yaml";
import { causeOf, InputError } from "../util/errors.ts";
import { factsIn } from "./facts.ts";
import { fillHookLimits } from "./hook-limits.ts";
import { Registry } from "./registry.ts";
import { type Provider, providerSchema } from "./schema/provider.ts";

/** Reads and validates every entry in a folder: observed providers first, then the other defaults, each by id. */
export function readRegistry(folder: string): Registry {
  const rank = (provider: Provider): number => (provider.default ? 0 : 2) + (provider.host ? 0 : 1);
  const providers = readdirSync(folder)
    .filter((name) => name.endsWith(".yaml"))
    .sort()
    .map((name) => readEntry(join(folder, name)))
    .sort((a, b) => rank(a) - rank(b));
  return new Registry(providers);
}

function readEntry(file: string): Provider {
  let data: unknown;
  try {
    data = parse(readFileSync(file, "utf8"), { merge: true, maxAliasCount: 10_000 });
  } catch (error) {
    throw new InputError(`${file}: ${causeOf(error)}`);
  }
  return parseProvider(data, file);
}

export function parseProvider(data: unknown, file: string): Provider {
  const parsed = providerSchema.safeParse(data);
  const problems = parsed.success
    ? brokenReferences(parsed.data, file)
    : parsed.error.issues.map((issue) => `${issue.path.join(".")}: ${issue.message}`);
  if (!parsed.success || problems.length > 0) throw new InputError(problems.map((p) => `${file}: ${p}`).join("\n"));
  fillHookLimits(parsed.data);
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
