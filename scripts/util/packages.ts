// The packages that an audit needs only for some files. Loading one takes longer than auditing a skill, so each is
// loaded when it is first called for. Code that an audit never imports can import them in the usual way.
import { loadPackage } from "./load-package.ts";
import { lazy } from "./memoize.ts";

const onFirstUse = <Exports>(name: string): (() => Exports) => lazy(() => loadPackage(name) as Exports);

export const crypto = onFirstUse<typeof import("node:crypto")>("node:crypto");
export const grayMatter = onFirstUse<unknown>("gray-matter");
export const ignore = onFirstUse<typeof import("ignore")>("ignore");
export const jsYaml = onFirstUse<typeof import("js-yaml")>("js-yaml");
export const jsonc = onFirstUse<typeof import("jsonc-parser")>("jsonc-parser");
export const levenshtein = onFirstUse<typeof import("fastest-levenshtein")>("fastest-levenshtein");
export const markdown = onFirstUse<typeof import("@lezer/markdown")>("@lezer/markdown");
export const picomatch = onFirstUse<typeof import("picomatch")>("picomatch");
export const stringWidth = onFirstUse<typeof import("string-width")>("string-width");
export const toml = onFirstUse<typeof import("toml-eslint-parser")>("toml-eslint-parser");
export const wrapAnsi = onFirstUse<typeof import("wrap-ansi")>("wrap-ansi");
export const yaml = onFirstUse<typeof import("yaml")>("yaml");
