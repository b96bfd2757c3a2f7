import type { Artifact } from "../../../artifacts/artifact.ts";
import { looksLikeMoney } from "../../../artifacts/body/dollar-number.ts";
import { occurrences, placeholdersIn } from "../../../artifacts/body/placeholders.ts";
import { KIND_NOUNS } from "../../../providers/kinds.ts";
import type { SyntaxFact } from "../../../providers/schema/body.ts";
import type { Syntax } from "../../../providers/vocabulary.ts";
import { memoize } from "../../../util/memoize.ts";
import { code } from "../../../util/prose.ts";
import type { Hit, Target } from "../../check.ts";

/** People seldom give a command ten words, so from there on a number that must be given to be replaced is safe. */
const UNLIKELY_INDEX = 10;

const meantOffsets = memoize(
  (artifact: Artifact) =>
    new Set(placeholdersIn(artifact).flatMap(({ page, offset }) => (page === artifact.body ? [offset] : []))),
);

const hazardsOf = memoize(({ body }: Target["facts"]) =>
  (Object.entries(body.syntax) as [Syntax, SyntaxFact][])
    .map(([syntax, fact]) => ({ syntax, fact }))
    // A mention of a file that does not exist is left alone.
    .filter(({ syntax, fact }) => fact.expanded !== "never" && syntax !== "file-mention" && syntax !== "braced-file"),
);

/** Text that the provider takes for its own syntax, though the author did not mean it so. */
export function* accidentalExpansion(artifact: Artifact, { facts }: Target): Iterable<Hit> {
  const { body, source } = artifact;
  for (const { syntax, fact } of hazardsOf(facts)) {
    for (const { index, 0: text } of occurrences(artifact, body, syntax, fact.pattern)) {
      if (meantOffsets(artifact).has(index) || (fact.escape && source.text.endsWith(fact.escape, index))) continue;
      if (fact.missing === "literal" && Number(/\d+/.exec(text)?.[0]) >= UNLIKELY_INDEX) continue;
      const wording = /-shell$|^shell-block$/.test(syntax)
        ? runAsShell(artifact, text)
        : replaced(artifact, index, text);
      const conditions = [
        fact.expanded === "user-invoked" && "only when the user types the command",
        fact.missing === "empty" && "by nothing if there is no such argument",
      ];
      yield {
        ...wording,
        detail: conditions.filter(Boolean).join(", and ") || undefined,
        severity: "warning",
        at: source.positionAt(index),
        evidence: fact.evidence,
      };
    }
  }
}

type Wording = Omit<Hit, "severity" | "at">;

function runAsShell({ kind }: Artifact, text: string): Wording {
  return {
    rule: "accidental-shell",
    message: `${code(text, 50)} is taken for inline shell, and run as a command when the ${KIND_NOUNS[kind]} starts.`,
    suggestion: `Keep the \`!\` and the ${text[1] === "{" ? "brace" : "backtick"} apart, or move the text to a linked file, where nothing is expanded.`,
    group: "shell",
  };
}

function replaced({ body }: Artifact, index: number, text: string): Wording {
  const rule = "accidental-expansion";
  if (/^\$\d/.test(text) && looksLikeMoney(body, index, text)) {
    const amount = /^\$[\d.,]*\d[kmb]?/i.exec(body.source.text.slice(index, index + 30))?.[0] ?? text;
    return {
      rule,
      message: `${amount === text ? "The" : `${code(text)} in the`} amount ${code(amount)} is taken for an argument and replaced.`,
      suggestion: `Write amounts without the dollar sign, as in ${code(`USD ${amount.slice(1)}`)}.`,
      group: "money",
    };
  }
  const isAwk = /\b[gm]?awk\b/.test(body.source.around(index, index).before);
  return {
    rule,
    message: `${code(text)} is taken for an argument and replaced, though it is part of a sample.`,
    suggestion: `${isAwk ? `Write ${code(`$(${text.slice(1)})`)} in awk, or move` : "Move"} the sample to a script or a linked file, where nothing is expanded.`,
    group: "sample",
  };
}
