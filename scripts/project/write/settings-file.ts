import { existsSync } from "node:fs";
import { join } from "node:path";
import { kindFacts } from "../../providers/kinds.ts";
import type { Provider } from "../../providers/schema/provider.ts";
import { KINDS } from "../../providers/vocabulary.ts";

/** Settings go to the `.jsonc` file where the user has that one and the provider reads it. */
export function settingsFile(
  path: string,
  provider: Provider,
  { root, scope }: { root: string; scope: "project" | "user" },
): string {
  const withComments = `${path}c`;
  const spelled = scope === "user" ? `~/${withComments}` : withComments;
  const isRead = KINDS.some((kind) =>
    kindFacts(provider, kind)?.locations.some((one) => one.scope === scope && one.path === spelled),
  );
  return isRead && existsSync(join(root, withComments)) && !existsSync(join(root, path)) ? withComments : path;
}
