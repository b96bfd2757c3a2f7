// Bundles the command, so that the skill's folder works alone wherever it is copied.
// docs/architecture.md says why it has these parts.

import { createHash } from "node:crypto";
import { basename, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { type BuildOptions, build, type Plugin } from "esbuild";
import * as library from "../../app/library/index.ts";
import { bundledRegistry } from "../../providers/bundled.ts";
import { withForwardSlashes } from "../../util/disk.ts";
import { renderLicences } from "./licences.ts";
import { BUNDLED_APART } from "./packages.ts";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
const SOURCE = join(ROOT, "scripts");

interface Bundle {
  text: string;
  /** The files whose code is in it. */
  inputs: string[];
}

export interface BuiltScripts {
  /** What the skill's `scripts` folder holds, by file name. */
  files: Map<string, string>;
  buildId: string;
}

async function bundle(contents: string, options: BuildOptions = {}): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: SOURCE },
    absWorkingDir: ROOT,
    bundle: true,
    format: "cjs",
    platform: "node",
    target: "node20",
    supported: { "dynamic-import": false },
    // The CommonJS build of jsonc-parser cannot be bundled.
    alias: { "jsonc-parser": "jsonc-parser/lib/esm/main.js" },
    minifyWhitespace: true,
    minifySyntax: true,
    logLevel: "error",
    ...options,
    write: false,
    metafile: true,
  });
  const inputs = Object.values(metafile.outputs)
    .flatMap((output) => Object.entries(output.inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([path]) => join(ROOT, path));
  return { text: inAscii(outputFiles[0]?.text ?? ""), inputs };
}

const PACKAGE_FILES = Object.fromEntries(
  BUNDLED_APART.map((name) => [name, `./${name.replace("@", "").replace("/", "-")}.cjs`]),
);

/** The modules that say where things are, as they must be in the built folder. */
const REPLACED: Record<string, string> = {
  "util/own-folder.ts": `import { dirname } from "node:path";
    export const SKILL_FOLDER = dirname(__dirname);`,
  "util/load-package.ts": `const files = ${JSON.stringify(PACKAGE_FILES)};
    export const loadPackage = (name) => require(files[name] ?? name);`,
  // A parser that fails to load would pass for one that refuses a file, so an incomplete copy must not start.
  "providers/bundled.ts": `import { readdirSync, readFileSync } from "node:fs";
    import { join } from "node:path";
    import { InputError } from "../util/errors.ts";
    import { lazy } from "../util/memoize.ts";
    import { Registry } from "./registry.ts";
    export const bundledRegistry = lazy(() => {
      const present = readdirSync(__dirname);
      for (const file of ${JSON.stringify(["./registry.json", ...Object.values(PACKAGE_FILES)])})
        if (!present.includes(file.slice(2))) throw new InputError(join(__dirname, file) + ": is missing; install the skill again");
      return new Registry(JSON.parse(readFileSync(join(__dirname, "registry.json"), "latin1")));
    });`,
};

const builtLayout: Plugin = {
  name: "built-layout",
  setup(bundler): void {
    bundler.onResolve({ filter: /^[^.]/ }, ({ path }) =>
      PACKAGE_FILES[path] ? { path: PACKAGE_FILES[path], external: true } : undefined,
    );
    // The argument parser asks for this at once, for a feature that is not used, and it takes a tenth of a short run.
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      /[\\/]commander[\\/]/.test(importer) ? { path, namespace: "unused" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "" }));
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const contents = REPLACED[withForwardSlashes(relative(SOURCE, path))];
      return contents === undefined ? undefined : { contents };
    });
  },
};

/** For JSON, and for the regular expressions that the bundler leaves as they are. ASCII needs no decoding. */
function inAscii(text: string): string {
  return text.replace(/[\u0080-\uFFFF]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function entry(use: string): string {
  return `import { createRequire } from "node:module";\nconst program = createRequire(import.meta.url)("./start.cjs");\n${use}\n`;
}

export async function buildScripts(): Promise<BuiltScripts> {
  const bundles = new Map<string, Bundle>();
  for (const [name, file] of Object.entries(PACKAGE_FILES))
    bundles.set(basename(file), await bundle(`module.exports = require(${JSON.stringify(name)});`));
  const program = `export { runProgram } from "./app/cli/program.ts"; export const library = () => require("./app/library/index.ts");`;
  bundles.set("program.cjs", await bundle(program, { plugins: [builtLayout] }));

  const files = new Map([...bundles].map(([name, { text }]) => [name, text]));
  const buildId = createHash("sha256")
    .update([...files.values()].join())
    .digest("hex")
    .slice(0, 8);
  const start = `import { cachedRequire } from "./app/cli/code-cache.ts";
    module.exports = cachedRequire(__dirname, "${buildId}", require)("./program.cjs");`;
  const inputs = [...bundles.values()].flatMap((one) => one.inputs);

  files.set("registry.json", inAscii(JSON.stringify(bundledRegistry().providers)));
  files.set("start.cjs", (await bundle(start)).text);
  files.set("cli.mjs", `#!/usr/bin/env node\n${entry("await program.runProgram(process.argv.slice(2));")}`);
  files.set(
    "providers.mjs",
    `#!/usr/bin/env node\n${entry('await program.runProgram(["providers", ...process.argv.slice(2)]);')}`,
  );
  files.set("index.mjs", entry(`export const { ${Object.keys(library).join(", ")} } = program.library();`));
  files.set("LICENSES.txt", renderLicences(ROOT, inputs));
  return { files, buildId };
}
