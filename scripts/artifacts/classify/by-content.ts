import { PROVIDERS } from "../../providers/bundled.ts";
import { documentFacts, kindFacts } from "../../providers/kinds.ts";
import { KINDS, type Kind } from "../../providers/vocabulary.ts";
import { isMap } from "../../values.ts";
import type { Content } from "../content.ts";
import { PLACES } from "./by-path.ts";
import { settingsKindsIn } from "./settings-dialect.ts";

/** The kinds that a file could be. For settings, the kinds that it holds. */
export function kindsByContent({ format, frontmatter, data, body }: Content): { kinds: Kind[]; holdsAll: boolean } {
  const top = isMap(data?.value) ? data.value : {};
  const held = PLACES.filter(({ location: { keys } }) => keys?.[0] !== undefined && isMap(top[keys[0]])).map(
    ({ kind }) => kind,
  );
  if (format !== "markdown")
    held.push(...settingsKindsIn({ data, format, source: body.source, pluginRoot: undefined }));
  const withPrompt = KINDS.filter((kind) =>
    PROVIDERS.some((provider) => Object.hasOwn(top, kindFacts(provider, kind)?.format?.bodyKey ?? "")),
  );
  if (withPrompt.length === 0 && held.length > 0) return { kinds: [...new Set(held)], holdsAll: true };
  if (format !== "markdown") return { kinds: withPrompt, holdsAll: false };

  const honours = (kind: Kind, key: string): boolean =>
    PROVIDERS.some((provider) => documentFacts(provider, kind)?.fields[key]?.use === "honoured");
  const keys = Object.keys(frontmatter.values).filter((key) => KINDS.some((kind) => honours(kind, key)));
  const kinds = KINDS.filter((kind) => kind !== "hooks" && kind !== "mcp" && keys.every((key) => honours(kind, key)));
  // Commands and rules may have a name and a description too, but seldom have both.
  const named =
    keys.includes("name") && keys.includes("description")
      ? kinds.filter((kind) => kind === "skill" || kind === "subagent")
      : [];
  return { kinds: named.length > 0 ? named : kinds, holdsAll: false };
}
