import type { Artifact } from "../../../artifacts/artifact.ts";
import type { ServerText } from "../../../artifacts/kinds/mcp.ts";
import {
  isCommandValue,
  isExpanded,
  meantTexts,
  spelled,
  syntaxesFor,
  type VariableReference,
} from "../../../artifacts/kinds/mcp-references.ts";
import { foldersOf, isPartOfPlugin, keyFor } from "../../../artifacts/kinds/settings.ts";
import type { McpFacts } from "../../../providers/schema/mcp.ts";
import { code } from "../../../util/prose.ts";
import type { Hit, Target } from "../../check.ts";
import { valueStartAt } from "../settings/load-errors.ts";
import { serverPairs } from "./load-errors.ts";

export function* serverVariables(artifact: Artifact, { facts }: Target<McpFacts>): Iterable<Hit> {
  const source = artifact.dialects[0]?.kinds.mcp;
  const isInPlugin = isPartOfPlugin(artifact);
  for (const { meant } of serverPairs(artifact, facts).filter((pair) => pair.meant.isEnabled)) {
    for (const text of meantTexts(meant, artifact)) {
      const at = valueStartAt(artifact, text.path);
      const isRun = isCommandValue(text, facts);
      if (isRun !== isCommandValue(text, source) && (isRun || facts.othersStayLiteral)) {
        yield {
          rule: "mcp-variable",
          severity: "warning",
          at,
          message: `The value of ${code(text.key ?? "")} is ${isRun ? "run as a command" : "a command, and is passed on as text"}.`,
          suggestion: "Put the value in an environment variable, and refer to that.",
          evidence: (facts.commandPrefix ?? facts.othersStayLiteral)?.evidence,
        };
      }
      for (const reference of text.references) {
        const expands = isExpanded(reference, text.part, facts, isInPlugin);
        const userOnly = expands && !reference.folder && facts.variables.find((fact) => fact.userOnly);
        if (expands && !userOnly) continue;
        // A default could be a secret.
        const shown = code(
          reference.fallback === undefined
            ? reference.text
            : spelled("braced-default", { ...reference, fallback: "…" }),
        );
        const isOwnDialect =
          source === facts &&
          (userOnly || facts.wrappers.some(({ edition, keys }) => edition && keys[0] === meant.path[0]));
        yield {
          rule: "mcp-variable",
          severity: expands === undefined || isOwnDialect ? "note" : "warning",
          at,
          message: userOnly
            ? `${shown} is taken only in the user's own settings, not in a project's.`
            : expands === false
              ? `${shown} is not filled in here, so the server does not get its value.`
              : `Whether ${shown} is filled in here is not known.`,
          suggestion: "Refer to it in the provider's own way.",
          hint: userOnly ? undefined : ownWay(reference, text, facts),
          evidence: (userOnly || facts.othersStayLiteral)?.evidence,
        };
      }
    }
  }
}

function ownWay(reference: VariableReference, { part, key }: ServerText, facts: McpFacts): string | undefined {
  if (reference.folder) {
    const name = foldersOf(facts, false).find(([, folder]) => folder === reference.folder)?.[0];
    return name ? code(spelled("braced", { name })) : "a path";
  }
  const [syntax] = syntaxesFor(facts, part);
  if (syntax) return reference.syntax === "input" ? "an environment variable" : code(spelled(syntax, reference));
  const byName =
    part === "env" ? keyFor(facts, "env-names") : part === "headers" ? keyFor(facts, "header-names") : undefined;
  if (byName) return `name it under ${code(byName)}`;
  return part === "env" && key === reference.name && facts.inheritsEnvironment?.value
    ? "leave it out, since it is inherited"
    : undefined;
}
