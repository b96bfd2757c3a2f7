import { posix, resolve } from "node:path";
import type { Registry } from "../providers/registry.ts";
import type { Provider } from "../providers/schema/provider.ts";
import { KINDS, type Kind } from "../providers/vocabulary.ts";
import { withForwardSlashes } from "../util/disk.ts";

/** The provider in whose dialect the source folder is written. */
export const SOURCE_DIALECT = "claude-code";

export const SKILLS_FOLDER = ".agents/skills";
export const SOURCE_FOLDER = ".agents/source";
/** In a source folder. It has a folder for each provider, laid out like the source and in that provider's dialect. */
export const OVERRIDES_FOLDER = "overrides";
export const INSTRUCTIONS_FILE = { project: "AGENTS.md", user: ".agents/AGENTS.md" } as const;

/** Where a source folder keeps each kind: a folder, or for settings a file's name without its ending. */
export const SOURCE_PLACES = {
  skill: "skills",
  subagent: "agents",
  command: "commands",
  rule: "rules",
  hooks: "hooks",
  mcp: "mcp",
} as const satisfies Partial<Record<Kind, string>>;

export type SourceKind = keyof typeof SOURCE_PLACES;

/** What a file is by its path within a source folder. Skills are known by their own file, wherever they are. */
export function placeInSource(
  registry: Registry,
  path: string,
): { kind: Kind; dialect: Provider; isOverride: boolean } | undefined {
  const names = path.split("/");
  const isOverride = names[0] === OVERRIDES_FOLDER;
  const dialect = registry.providers.find(({ id }) => id === (isOverride ? names[1] : SOURCE_DIALECT));
  const [first = "", ...below] = names.slice(isOverride ? 2 : 0);
  if (!dialect || /^(?:README|COMPAT)\.md$|^\./i.test(posix.basename(path))) return undefined;
  const kind = KINDS.find((one) => {
    if (one === "skill" || one === "instructions") return false;
    if (one === "hooks" || one === "mcp")
      return (
        below.length === 0 &&
        first.replace(isOverride ? /\.(?:jsonc?|toml|ya?ml)$/ : /\.json$/, "/") === `${SOURCE_PLACES[one]}/`
      );
    return first === SOURCE_PLACES[one] && (isOverride ? /\.(?:mdc?|toml|ya?ml|json)$/ : /\.md$/).test(path);
  });
  return kind && { kind, dialect, isOverride };
}

/** The same for any path that leads through the usual source folder. */
export function sourcePlaceOf(registry: Registry, path: string): ReturnType<typeof placeInSource> {
  const below = withForwardSlashes(resolve(path)).split(`/${SOURCE_FOLDER}/`);
  return below.length > 1 ? placeInSource(registry, below.at(-1) ?? "") : undefined;
}
