import { createRequire } from "node:module";

/** Loads a dependency at once, as `require` does. The build replaces this module with one that loads its own copy. */
export const loadPackage: (name: string) => unknown = createRequire(import.meta.url);
