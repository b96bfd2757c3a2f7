import type { Artifact } from "../../../artifacts/artifact.ts";
import { perArtifact } from "../../../artifacts/artifact.ts";
import { looksLikeMoney } from "../../../artifacts/body/dollar-number.ts";
import { finderOf, placeholdersIn } from "../../../artifacts/body/placeholders.ts";
import { KIND_NOUNS } from "../../../providers/kinds.ts";
import type { SyntaxFact } from "../../../providers/schema/body.ts";
import type { DocumentFacts } from "../../../providers/schema/kind.ts";
import type { Kind, Syntax } from "../../../providers/vocabulary.ts";
import { defineMessages } from "../../../util/message.ts";
import { code, shorten } from "../../../util/prose.ts";
import type { Hit } from "../../check.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";

export const rules = defineRules({
  "accidental-expansion": {
    layer: "body",
    isMendedInPlace: true,
    cause: "Text such as `$1` in awk, or a price, is taken for an argument and replaced.",
    remedy: "Reword it, or move it to a file of its own.",
    examples: () => [example.skillWithBody("```sh\nawk '{print $1}'\n```")],
    good: () => example.skillWithBody("```sh\ncut -d ' ' -f 1\n```"),
  },
  "accidental-shell": {
    layer: "body",
    isMendedInPlace: true,
    cause: "Text with `!` before a backtick is taken for inline shell and run.",
    remedy: "Keep the `!` and the backtick apart.",
    examples: () => [example.skillWithBody("```md\nDiff: !`git diff`\n```")],
    good: () => example.skillWithBody("```md\nDiff: the output of `git diff`\n```"),
  },
});

const MOVE = "the sample to a script or a linked file, where nothing is expanded.";

const say = defineMessages("accidental", {
  shell: (text: string, kind: Kind) =>
    `${code(text, 50)} is taken for inline shell, and run as a command when the ${KIND_NOUNS[kind]} starts.`,
  keepApart: (isBrace: boolean) =>
    `Keep the \`!\` and the ${isBrace ? "brace" : "backtick"} apart, or move the text to a linked file, where nothing is expanded.`,
  amount: (text: string, amount: string) =>
    `${amount === text ? "The" : `${code(text)} in the`} amount ${code(amount)} is taken for an argument and replaced.`,
  dropSign: (amount: string) => `Write amounts without the dollar sign, as in ${code(`USD ${amount.slice(1)}`)}.`,
  sample: (text: string) => `${code(text)} is taken for an argument and replaced, though it is part of a sample.`,
  moveSample: `Move ${MOVE}`,
  awkField: (text: string) => `Write ${code(`$(${text.slice(1)})`)} in awk, or move ${MOVE}`,
  conditions: (isUserInvoked: boolean, isEmptied: boolean) =>
    [isUserInvoked && "only when the user types the command", isEmptied && "by nothing if there is no such argument"]
      .filter(Boolean)
      .join(", and "),
});

/** People seldom give a command ten words, so from there on a number that must be given to be replaced is safe. */
const UNLIKELY_INDEX = 10;

const meantOffsets = perArtifact(
  (artifact: Artifact) =>
    new Set(placeholdersIn(artifact).flatMap(({ page, offset }) => (page === artifact.body ? [offset] : []))),
);

/** Text that the provider takes for its own syntax, though the author did not mean it so. */
export const check = defineCheck({
  kinds: ["skill", "command"],
  relevantFacts({ body }: DocumentFacts) {
    const hazards = (Object.entries(body.syntax) as [Syntax, SyntaxFact][]).flatMap(([syntax, fact]) => {
      // A mention of a file that does not exist is left alone.
      const isHazard = fact.expanded !== "never" && syntax !== "file-mention" && syntax !== "braced-file";
      return isHazard ? { syntax, fact, find: finderOf(syntax, fact.pattern) } : [];
    });
    return hazards.length > 0 ? hazards : undefined;
  },
  run(artifact, hazards) {
    const hits: Hit[] = [];
    for (const { syntax, fact, find } of hazards) {
      for (const match of find(artifact, artifact.body)) {
        const hit = hitAt(artifact, syntax, fact, match);
        if (hit) hits.push(hit);
      }
    }
    return hits;
  },
});

function hitAt(
  artifact: Artifact,
  syntax: Syntax,
  fact: SyntaxFact,
  { index, 0: text }: RegExpExecArray,
): Hit | undefined {
  const { source } = artifact;
  if (meantOffsets(artifact).has(index) || (fact.escape && source.text.endsWith(fact.escape, index))) return undefined;
  if (fact.missing === "literal" && Number(/\d+/.exec(text)?.[0]) >= UNLIKELY_INDEX) return undefined;
  const [isUserInvoked, isEmptied] = [fact.expanded === "user-invoked", fact.missing === "empty"];
  const { rule, message, suggestion, group } = /-shell$|^shell-block$/.test(syntax)
    ? runAsShell(artifact, text)
    : replaced(artifact, index, text);
  const detail = isUserInvoked || isEmptied ? say.conditions(isUserInvoked, isEmptied) : undefined;
  return {
    rule,
    severity: "warning",
    at: source.positionAt(index),
    message,
    suggestion,
    detail,
    evidence: fact.evidence,
    group,
  };
}

type Expansion = Omit<Hit, "severity" | "at">;

function runAsShell({ kind }: Artifact, text: string): Expansion {
  return {
    rule: "accidental-shell",
    message: say.shell(shorten(text, 50), kind),
    suggestion: say.keepApart(text[1] === "{"),
    group: "shell",
  };
}

function replaced({ body }: Artifact, index: number, text: string): Expansion {
  const rule = "accidental-expansion";
  if (/^\$\d/.test(text) && looksLikeMoney(body, index, text)) {
    const amount = /^\$[\d.,]*\d[kmb]?/i.exec(body.source.text.slice(index, index + 30))?.[0] ?? text;
    return { rule, message: say.amount(text, amount), suggestion: say.dropSign(amount), group: "money" };
  }
  const isAwk = /\b[gm]?awk\b/.test(body.source.around(index, index).before);
  return { rule, message: say.sample(text), suggestion: isAwk ? say.awkField(text) : say.moveSample, group: "sample" };
}
