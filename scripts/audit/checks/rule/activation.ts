import type { Artifact } from "../../../artifacts/artifact.ts";
import { entryFor } from "../../../artifacts/frontmatter/frontmatter.ts";
import {
  type Activation,
  activationUnder,
  effectiveMode,
  fieldsFor,
  inWords,
  isSameActivation,
  meantActivation,
} from "../../../artifacts/kinds/rule.ts";
import type { RuleFacts } from "../../../providers/schema/rule.ts";
import { code, listOf } from "../../../util/prose.ts";
import type { Hit, Target } from "../../check.ts";

/** Whether the rule still applies when its author wants it to, in each of the provider's programs. */
export function* activation(artifact: Artifact, { facts, outcome }: Target<RuleFacts>): Iterable<Hit> {
  const meant = meantActivation(artifact);
  if (!meant || outcome.loads === false) return;
  // Lost frontmatter has a finding of its own; the question here is what happens once that is mended.
  const fields = outcome.frontmatterLost ? artifact.frontmatter.values : outcome.fields;
  const key = meant.keys[0] ?? Object.keys(meant.facts.defaults)[0] ?? "description";
  const at = artifact.source.positionAt(entryFor(artifact.frontmatter, key)?.start ?? 0);

  for (const reader of facts.editor ? [facts.activation, facts.editor] : [facts.activation]) {
    const actual = reader && activationUnder(fields, reader);
    if (actual && isSameActivation(meant, actual)) continue;
    const common = { rule: "activation-changed", at, ...remedy(meant, actual, facts) } as const;
    const wish = meant.mode === "off" ? "The rule is switched off" : `The rule is meant to apply ${inWords(meant)}`;
    if (!actual) {
      yield { ...common, severity: "note", message: `${wish}. Whether it does is not known.` };
      return;
    }
    const where = facts.editor && (reader === facts.editor ? `in ${facts.editor.name}` : "on the command line");
    const message = `${wish}, and applies ${changed(meant, actual)}.`;
    yield { ...common, severity: "warning", message, detail: where, evidence: reader.evidence };
    return;
  }
}

function changed(meant: Activation, actual: Activation): string {
  if (meant.mode !== "glob" || actual.mode !== "glob") return inWords(actual);
  return actual.globs.length < meant.globs.length
    ? "to none: the commas are taken for part of one pattern"
    : `to other files: a pattern with no slash matches ${actual.facts.globs?.bareNames === "root" ? "only at the project's root" : "in any folder"}`;
}

function remedy(meant: Activation, actual: Activation | undefined, facts: RuleFacts): Pick<Hit, "suggestion" | "hint"> {
  const fields = fieldsFor(meant, facts) ?? {};
  const result = actual && activationUnder({ description: "any", ...fields }, actual.facts);
  const isBare = facts.activation?.globs?.form === "bare-commas";
  const lines = Object.entries(fields).map(([key, value]) => code(`${key}: ${isBare ? value : JSON.stringify(value)}`));
  if (lines.length > 0 && (!actual || (result && isSameActivation(meant, result)))) {
    return { suggestion: "Say it in the provider's own frontmatter.", hint: listOf(lines) };
  }
  return {
    suggestion: {
      always: "Put the text in the provider's instruction file.",
      glob: "Say at the start of the text which files it is for.",
      "on-request": "Make it a skill, which the model takes up by its description.",
      manual: "Make it a skill that only the user may start.",
      off: "Leave the file out.",
    }[effectiveMode(meant)],
  };
}
