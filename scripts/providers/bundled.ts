import { fileURLToPath } from "node:url";
import { lazy } from "../util/memoize.ts";
import { readRegistry } from "./read-registry.ts";
import type { Registry } from "./registry.ts";

/**
 * The registry that comes with the product. Only entry points ask for it, and they pass it on.
 * The build replaces this module, so that the built command parses no YAML to start.
 */
export const bundledRegistry: () => Registry = lazy(() =>
  readRegistry(fileURLToPath(new URL("../../references/providers", import.meta.url))),
);
