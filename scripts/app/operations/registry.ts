import { join, relative } from "node:path";
import { readData } from "../../artifacts/data-file.ts";
import { Source } from "../../artifacts/source.ts";
import { type EntryFile, parseOverride } from "../../providers/entry/parse.ts";
import { Registry } from "../../providers/registry.ts";
import { entriesOf, readRegularFile } from "../../util/disk.ts";
import { InputError } from "../../util/errors.ts";

/** Adds a user's entries. One for a known provider need only hold what differs: maps are merged, and all else replaced. */
export function withOverrides(registry: Registry, folder: string): Registry {
  const names = entriesOf(folder)
    ?.map(({ name }) => name)
    .filter((name) => /\.ya?ml$/.test(name))
    .sort();
  if (!names?.length) throw new InputError(`--registry ${folder}: ${names ? "holds no YAML file" : "no such folder"}`);
  const custom = names.map((name) => parseOverride(readEntry(join(folder, name)), registry));
  return new Registry(registry.providers, custom);
}

function readEntry(path: string): EntryFile {
  const shown = relative(".", path);
  const read = readRegularFile(path);
  if ("failure" in read) throw new InputError(`${shown}: cannot be read: ${read.failure}`);
  const source = new Source(shown, read.bytes);
  const { text } = source;
  const yaml = readData(text, "yaml");
  // An entry as `providers --pretty` prints it is JSON, and may be past the size limit for YAML.
  const { value, fault } = yaml.excess && /^\s*\{/.test(text) ? readData(text, "json") : yaml;
  if (fault) throw new InputError(`${shown}:${source.positionAt(fault.offset).line}: not valid YAML: ${fault.reason}`);
  return { path, text, value: value ?? {} };
}
