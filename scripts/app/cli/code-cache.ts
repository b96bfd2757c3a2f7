// Part of the built command: loads its bundles with the bytecode that the build saved, since compiling takes longer
// than auditing a skill. Any other version of Node has no such file, and compiles as usual.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

/** V8 itself compares only the length of the source, so the name says which build and which Node it is for. */
export function cacheName(file: string, build: string): string {
  return `${file}.${build}-${process.version}-${process.platform}-${process.arch}.cache`;
}

/** A `require` for the bundles in `folder`. `scripts` is filled with those that were loaded, by file name. */
export function cachedRequire(
  folder: string,
  build: string,
  requireBuiltIn: (id: string) => unknown,
  scripts = new Map<string, Script>(),
): (id: string) => unknown {
  const modules = new Map<string, unknown>();
  const load = (id: string): unknown => {
    if (!id.startsWith("./")) return requireBuiltIn(id);
    const file = id.slice("./".length);
    if (modules.has(file)) return modules.get(file);
    const filename = join(folder, file);
    const script = new Script(
      `(function (module, exports, require, __dirname) {${readFileSync(filename, "latin1")}\n})`,
      {
        filename,
        cachedData: bytesIfAny(join(folder, cacheName(file, build))),
      },
    );
    scripts.set(file, script);
    const loaded = { exports: {} };
    script.runInThisContext()(loaded, loaded.exports, load, folder);
    modules.set(file, loaded.exports);
    return loaded.exports;
  };
  return load;
}

function bytesIfAny(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}
