import { documentFacts, isSettings, kindFacts } from "../../providers/kinds.ts";
import type { Registry } from "../../providers/registry.ts";
import { KINDS, type Kind } from "../../providers/vocabulary.ts";
import { isMap } from "../../util/values.ts";
import type { Content } from "../content.ts";
import { allPlaces } from "./by-path.ts";
import { settingsKindsIn } from "./settings-dialect.ts";

/** The kinds that a file could be. For settings, the kinds that it holds. */
export function kindsByContent(registry: Registry, content: Content): { kinds: Kind[]; holdsAll: boolean } {
  const { format, frontmatter, data, body } = content;
  const top = isMap(data?.value) ? data.value : {};
  const held = registry
    .table(allPlaces)
    .filter(({ location: { keys } }) => keys?.[0] !== undefined && isMap(top[keys[0]]))
    .map(({ kind }) => kind);
  if (format !== "markdown")
    held.push(...settingsKindsIn({ registry, data, format, source: body.source, pluginRoot: undefined }));
  const withPrompt = KINDS.filter((kind) =>
    registry.providers.some((provider) => {
      const wanted = kindFacts(provider, kind)?.format;
      return wanted?.accepts.includes(format) && Object.hasOwn(top, wanted.bodyKey ?? "");
    }),
  );
  if (withPrompt.length === 0 && held.length > 0) return { kinds: [...new Set(held)], holdsAll: true };
  if (format !== "markdown") return { kinds: withPrompt, holdsAll: false };

  const keys = [...tellingKeysIn(registry, content), ...("description" in frontmatter.values ? ["description"] : [])];
  const kinds = KINDS.filter((kind) => !isSettings(kind) && keys.every((key) => honours(registry, kind, key)));
  // Commands and rules may have a name and a description too, but seldom have both.
  const named =
    keys.includes("name") && keys.includes("description")
      ? kinds.filter((kind) => kind === "skill" || kind === "subagent")
      : [];
  return { kinds: named.length > 0 ? named : kinds, holdsAll: false };
}

/** The keys that some provider acts on, other than the description that any page may have. */
export function tellingKeysIn(registry: Registry, { frontmatter }: Content): string[] {
  return Object.keys(frontmatter.values).filter(
    (key) => key !== "description" && KINDS.some((kind) => honours(registry, kind, key)),
  );
}

function honours(registry: Registry, kind: Kind, key: string): boolean {
  return registry.providers.some((provider) => documentFacts(provider, kind)?.fields[key]?.use === "honoured");
}
