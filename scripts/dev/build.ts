// Bundles the command into the skill's own folder, so that the folder works alone wherever it is copied.
import { readdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type Plugin } from "esbuild";
import { writeAtomically } from "../changes/write.ts";
import { PROVIDERS, SKILL_FOLDER } from "../providers/bundled.ts";

const source = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));
const outdir = join(SKILL_FOLDER, "scripts");

const compiledRegistry: Plugin = {
  name: "compiled-registry",
  setup(bundler): void {
    bundler.onLoad({ filter: /providers[\\/]bundled\.ts$/ }, () => ({
      contents: `import { resolve } from "node:path";
        import { fileURLToPath } from "node:url";
        export const PROVIDERS = JSON.parse(${JSON.stringify(JSON.stringify(PROVIDERS))});
        export const SKILL_FOLDER = resolve(fileURLToPath(import.meta.url), "..", "..");`,
    }));
  },
};

const { outputFiles } = await build({
  entryPoints: {
    cli: source("cli/main.ts"),
    providers: source("cli/providers-main.ts"),
    index: source("library/index.ts"),
  },
  outdir,
  outExtension: { ".js": ".mjs" },
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  // The CommonJS build of jsonc-parser cannot be bundled.
  alias: { "jsonc-parser": "jsonc-parser/lib/esm/main.js" },
  target: "node20",
  minifyWhitespace: true,
  minifySyntax: true,
  // The CommonJS libraries in the bundle ask for Node's own modules with `require`.
  banner: {
    js: 'import { createRequire as requireFor } from "node:module"; const require = requireFor(import.meta.url);',
  },
  plugins: [compiledRegistry],
  logLevel: "error",
  write: false,
});

for (const { path, contents, text } of outputFiles)
  writeAtomically(path, contents, text.startsWith("#!") ? 0o755 : 0o644);
const current = new Set(outputFiles.map(({ path }) => basename(path)));
for (const name of readdirSync(outdir)) if (!current.has(name)) rmSync(join(outdir, name), { force: true });
