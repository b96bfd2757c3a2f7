import { documentFacts } from "../../providers/kinds.ts";
import type { Registry } from "../../providers/registry.ts";
import type { VariableFact } from "../../providers/schema/body.ts";
import { KINDS } from "../../providers/vocabulary.ts";
import { memoize } from "../../util/memoize.ts";
import { escapeRegExp } from "../../util/prose.ts";
import type { Artifact } from "../artifact.ts";
import { pagesOf } from "../artifact.ts";
import { isSample } from "./placeholders.ts";

function variablesByToken(registry: Registry): Map<string, VariableFact> {
  return new Map(
    registry.providers.flatMap((provider) =>
      KINDS.flatMap(
        (kind) => documentFacts(provider, kind)?.body.variables.map((one) => [one.token, one] as const) ?? [],
      ),
    ),
  );
}

/** `$NAME` for `${NAME}` too: no host fills that in, and its author meant the same. */
const spellings = (token: string): string[] => [
  escapeRegExp(token),
  ...(token.startsWith("${") ? [`\\$${token.slice(2, -1)}\\b`] : []),
];
function anyVariable(registry: Registry): RegExp {
  return new RegExp([...registry.table(variablesByToken).keys()].flatMap(spellings).join("|"), "g");
}

export const variablesIn = memoize((artifact: Artifact) =>
  pagesOf(artifact).flatMap((page) =>
    page.matches(artifact.registry.table(anyVariable)).flatMap(({ index, 0: text }) => {
      const variable =
        artifact.registry.table(variablesByToken).get(text) ??
        artifact.registry.table(variablesByToken).get(`\${${text.slice(1)}}`);
      const context = page.contextAt(index);
      // In settings, and unbraced, most of these are the environment variables that hooks and servers do get.
      const isForSettings = context.in === "code-block" && /^(?:json[c5]?|ya?ml|toml)$/.test(context.language);
      const isEnvironment =
        !artifact.registry.table(variablesByToken).has(text) &&
        variable?.meaning !== "skill-folder" &&
        variable?.meaning !== "plugin-folder";
      const isProgramText = context.in === "code-block" && !text.startsWith("$") && page.source.text[index - 1] === "$";
      return !variable || isSample(context) || isForSettings || isEnvironment || isProgramText
        ? []
        : [{ page, index, text, variable }];
    }),
  ),
);
