// Bundles the command into the skill's own folder, so that the folder works alone wherever it is copied.
// docs/architecture.md says why it has these parts.

import { createHash } from "node:crypto";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { basename, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import type { Script } from "node:vm";
import { type BuildOptions, build, type Plugin } from "esbuild";
import manifest from "../../package.json" with { type: "json" };
import { cachedRequire, cacheName } from "../app/cli/code-cache.ts";
import type * as Program from "../app/cli/program.ts";
import * as library from "../app/library/index.ts";
import { writeAtomically } from "../project/write/write.ts";
import { bundledRegistry } from "../providers/bundled.ts";
import { withForwardSlashes } from "../util/disk.ts";
import { SKILL_FOLDER } from "../util/own-folder.ts";
import { writeSkills } from "./bench/skills.ts";
import { generateSkills } from "./differential/grammar.ts";

const SOURCE = fileURLToPath(new URL("..", import.meta.url));
const outdir = join(SKILL_FOLDER, "scripts");
const written = new Set<string>();

function write(name: string, contents: string | Buffer): void {
  writeAtomically(join(outdir, name), contents, contents.toString().startsWith("#!") ? 0o755 : 0o644);
  written.add(name);
}

async function bundle(contents: string, options: BuildOptions): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: SOURCE },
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
  });
  return inAscii(outputFiles[0]?.text ?? "");
}

/** What every run needs, and what only other packages need. */
const IN_PROGRAM = ["commander", "picocolors", "@lezer/common"];

/** The other packages are bundled apart, so that a run reads only those that it uses. */
const PACKAGE_FILES = Object.fromEntries(
  Object.keys(manifest.dependencies)
    .filter((name) => !IN_PROGRAM.includes(name))
    .map((name) => [name, `./${name.replace("@", "").replace("/", "-")}.cjs`]),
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

/** Calls for the Markdown parser. */
const NESTED_MARKDOWN = "> - Run ``a`` with [b](c.md)\n>\n>       $1\n";

/** Audits some skills first, since V8 saves only the functions that have run. */
async function writeCodeCaches(buildId: string): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), "build-"));
  const scripts = new Map<string, Script>();
  try {
    writeSkills(scratch, 50);
    writeAtomically(join(scratch, "nested", "SKILL.md"), NESTED_MARKDOWN);
    for (const [index, { text }] of [...generateSkills(1, 100).values()].entries())
      writeAtomically(join(scratch, `odd-${index}`, "SKILL.md"), text);
    const load = cachedRequire(outdir, buildId, createRequire(import.meta.url), scripts);
    const { runProgram } = load("./program.cjs") as typeof Program;
    const quietly = ["--fail-on", "never", "--output", join(scratch, "report")];
    await runProgram(["audit", scratch, "--format", "json", ...quietly]);
    await runProgram(["audit", join(scratch, "skill-0"), ...quietly]);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  for (const [file, script] of scripts) write(cacheName(file, buildId), script.createCachedData());
}

const bundles = new Map<string, string>();
for (const [name, file] of Object.entries(PACKAGE_FILES))
  bundles.set(basename(file), await bundle(`module.exports = require(${JSON.stringify(name)});`, {}));
bundles.set(
  "program.cjs",
  await bundle(
    `export { runProgram } from "./app/cli/program.ts"; export const library = () => require("./app/library/index.ts");`,
    {
      plugins: [builtLayout],
    },
  ),
);
const buildId = createHash("sha256")
  .update([...bundles.values()].join())
  .digest("hex")
  .slice(0, 8);
const start = `import { cachedRequire } from "./app/cli/code-cache.ts";
  module.exports = cachedRequire(__dirname, "${buildId}", require)("./program.cjs");`;
const entry = (use: string): string =>
  `import { createRequire } from "node:module";\nconst program = createRequire(import.meta.url)("./start.cjs");\n${use}\n`;

for (const [file, text] of bundles) write(file, text);
write("registry.json", inAscii(JSON.stringify(bundledRegistry().providers)));
write("start.cjs", await bundle(start, {}));
write("cli.mjs", `#!/usr/bin/env node\n${entry("await program.runProgram(process.argv.slice(2));")}`);
write(
  "providers.mjs",
  `#!/usr/bin/env node\n${entry('await program.runProgram(["providers", ...process.argv.slice(2)]);')}`,
);
write("index.mjs", entry(`export const { ${Object.keys(library).join(", ")} } = program.library();`));
await writeCodeCaches(buildId);
for (const name of readdirSync(outdir)) if (!written.has(name)) rmSync(join(outdir, name), { force: true });
