// The build replaces this module with constants, so that the built command parses no YAML to start.
import { fileURLToPath } from "node:url";
import { readRegistry } from "./read-registry.ts";
import type { Provider } from "./schema/provider.ts";

export const PROVIDERS: readonly Provider[] = readRegistry(
  fileURLToPath(new URL("../../references/providers", import.meta.url)),
);

/** The folder of this product's own skill, which holds the snapshots. */
export const SKILL_FOLDER: string = fileURLToPath(new URL("../../skills/skill-portability", import.meta.url));
