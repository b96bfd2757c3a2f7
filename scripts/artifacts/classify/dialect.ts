import { documentFacts, kindFacts } from "../../providers/kinds.ts";
import { checkFields } from "../../providers/loaders/check-fields.ts";
import type { Provider } from "../../providers/schema/provider.ts";
import { groupBy } from "../../util/values.ts";
import type { Artifact } from "../artifact.ts";
import { placeholdersIn } from "../body/placeholders.ts";
import { settingsAffinity } from "./settings-dialect.ts";

/**
 * The candidates that fit a file best. More than one only where they would read it differently: if it means the same
 * to all of them, the first will do.
 */
export function likeliestDialects(artifact: Artifact, candidates: readonly Provider[]): Provider[] {
  const fitting = candidates.filter(({ kinds }) => kinds[artifact.kind]?.support.value);
  const scored = groupBy(fitting, (provider) => affinity(artifact, provider));
  const best = scored.get(Math.max(...scored.keys())) ?? [];
  const isNumbered = placeholdersIn(artifact).some(({ syntax }) => syntax === "positional-arguments");
  const reading = (provider: Provider): unknown =>
    isNumbered && documentFacts(provider, artifact.kind)?.body.syntax["positional-arguments"]?.firstIndex;
  return [...groupBy(best, reading).values()].map(([first]) => first);
}

const WRONG_FORMAT = -1000;

function affinity(artifact: Artifact, provider: Provider): number {
  const { kind, format, frontmatter, stem } = artifact;
  if (kindFacts(provider, kind)?.format?.accepts.includes(format) === false) return WRONG_FORMAT;
  const facts = documentFacts(provider, kind);
  if (!facts) return settingsAffinity(artifact, provider);
  const honoured = Object.keys(frontmatter.values).filter((key) => facts.fields[key]?.use === "honoured");
  const syntaxes = new Set(placeholdersIn(artifact).map(({ syntax }) => syntax));
  const expanded = [...syntaxes].filter((syntax) => (facts.body.syntax[syntax]?.expanded ?? "never") !== "never");
  const usesZero =
    placeholdersIn(artifact).some(({ text }) => text === "$0") &&
    facts.body.syntax["positional-arguments"]?.firstIndex === 0;
  const fields = facts.format?.bodyKey
    ? { ...frontmatter.values, [facts.format.bodyKey]: artifact.prompt }
    : frontmatter.values;
  return honoured.length + expanded.length + Number(usesZero) - 2 * checkFields(fields, facts, stem).length;
}
