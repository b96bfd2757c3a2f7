import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { causeOf, InputError } from "../util/errors.ts";
import { type EntryFile, parseEntry } from "./entry/parse.ts";
import { Registry } from "./registry.ts";
import type { Provider } from "./schema/provider.ts";

/** Reads and validates every entry in a folder: observed providers first, then the other defaults, each by id. */
export function readRegistry(folder: string): Registry {
  const rank = (provider: Provider): number => (provider.default ? 0 : 2) + (provider.host ? 0 : 1);
  const providers = readdirSync(folder)
    .filter((name) => name.endsWith(".yaml"))
    .sort()
    .map((name) => parseEntry(readFile(join(folder, name))))
    .sort((a, b) => rank(a) - rank(b));
  return new Registry(providers);
}

function readFile(path: string): EntryFile {
  try {
    const text = readFileSync(path, "utf8");
    return { path, text, value: parse(text) };
  } catch (error) {
    throw new InputError(`${path}: ${causeOf(error)}`);
  }
}
