import { type Artifact, pagesOf } from "../../../artifacts/artifact.ts";
import { isSample } from "../../../artifacts/body/placeholders.ts";
import { documentFacts } from "../../../providers/kinds.ts";
import type { Registry } from "../../../providers/registry.ts";
import type { VariableFact } from "../../../providers/schema/body.ts";
import { KINDS } from "../../../providers/vocabulary.ts";
import { memoize } from "../../../util/memoize.ts";
import { code, escapeRegExp } from "../../../util/prose.ts";
import type { Hit, Target } from "../../check.ts";

const REMEDIES: Record<VariableFact["meaning"], string> = {
  "skill-folder": "Use a path relative to the skill's folder, such as `scripts/run.sh`.",
  "project-folder": "Use a path relative to the project, or `git rev-parse --show-toplevel`.",
  "plugin-folder": "Keep the file in the skill's folder, and use a path relative to that.",
  "plugin-data": "Name a folder for the data in the body.",
  session: "Do without it, or say what to do when it is not filled in.",
};

/** Only a skill has a folder that travels with it. */
function remedyFor({ meaning }: VariableFact, { kind }: Artifact): string {
  return kind !== "skill" && (meaning === "skill-folder" || meaning === "plugin-folder")
    ? "Keep the file in the project, and use a path relative to that."
    : REMEDIES[meaning];
}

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

export function* variables(artifact: Artifact, { facts }: Target): Iterable<Hit> {
  for (const { page, index, text, variable } of variablesIn(artifact)) {
    const own = facts.body.variables.find(({ token }) => token === variable.token);
    const knownBy = own ?? facts.body.othersStayLiteral;
    const common = {
      rule: "variable-literal",
      at: page.source.positionAt(index),
      suggestion: remedyFor(variable, artifact),
    } as const;
    const literal = {
      ...common,
      severity: "warning",
      message: `${code(text)} is not filled in, so whatever uses it fails.`,
      evidence: knownBy?.evidence,
    } as const;
    if (page !== artifact.body)
      yield { ...literal, detail: own && "variables are filled in only in the skill's main file" };
    else if (!knownBy)
      yield { ...common, severity: "note", message: `Whether ${code(text)} is filled in is not known.` };
    else if (!own) yield literal;
    else if (text !== own.token) yield { ...literal, detail: `only the form ${code(own.token)} is` };
    else if (own.pluginOnly && !artifact.pluginRoot)
      yield { ...literal, detail: "only when it is installed as part of a plugin" };
  }
}
