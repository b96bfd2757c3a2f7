import type { Plugin } from "esbuild";
import manifest from "../../package.json" with { type: "json" };

/** What every run needs, and what only other packages need. */
const EAGER = ["commander", "picocolors", "picomatch", "@lezer/common"];
const SLOW_BUILT_INS = ["node:child_process", "node:crypto"];

/** The packages that are bundled apart, each with the name of its file. */
export const PACKAGE_FILES: ReadonlyMap<string, string> = new Map(
  Object.keys(manifest.dependencies)
    .filter((name) => !EAGER.includes(name))
    .map((name) => [name, `${name.replace("@", "").replace("/", "-")}.cjs`]),
);

/** The source of a package's file, which exports just what its stand-in passes on. */
export async function packageEntry(name: string): Promise<string> {
  const from = JSON.stringify(name);
  return typeof (await import(name)).default === "function"
    ? `import main from ${from}; module.exports = main;`
    : `export * from ${from};`;
}

/**
 * Puts a stand-in in each such package's place, which loads it when one of its exports is first used.
 * So the source has ordinary imports, and a run pays only for the parsers that its files need.
 */
export const lazyPackages: Plugin = {
  name: "lazy-packages",
  setup(bundler): void {
    bundler.onResolve({ filter: /./, namespace: "lazy" }, ({ path }) => ({ path, external: true }));
    bundler.onResolve({ filter: /^[^.]/ }, ({ path }) =>
      PACKAGE_FILES.has(path) || SLOW_BUILT_INS.includes(path) ? { path, namespace: "lazy" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "lazy" }, async ({ path }) => ({ contents: await standIn(path) }));
  },
};

async function standIn(name: string): Promise<string> {
  const { default: main, ...named } = await import(name);
  const isFunction = typeof main === "function";
  const forward = "function (...args) { return new.target ? new (load())(...args) : load()(...args); }";
  return `let loaded;
    const load = () => (loaded ??= require("${PACKAGE_FILES.has(name) ? `./${PACKAGE_FILES.get(name)}` : name}"));
    module.exports = ${isFunction ? forward : "{}"};
    for (const key of ${JSON.stringify(Object.keys(isFunction ? main : named))})
      Object.defineProperty(module.exports, key, { enumerable: true, get: () => load()[key] });`;
}
