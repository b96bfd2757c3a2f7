import type { Artifact } from "../../../artifacts/artifact.ts";
import { type Placeholder, placeholdersIn } from "../../../artifacts/body/placeholders.ts";
import { ownSyntax } from "../../../artifacts/kinds/reader.ts";
import type { Syntax } from "../../../providers/vocabulary.ts";
import { code } from "../../../util/prose.ts";
import type { RuleId } from "../../catalog.ts";
import type { Hit, Target } from "../../check.ts";

interface Family {
  rule: RuleId;
  literal: string;
  remedy: string;
}

const ARGUMENT: Family = {
  rule: "placeholder-literal",
  literal: "is not replaced: the model sees the placeholder itself",
  remedy: 'Say in words what the user supplies, such as "the file that the user names".',
};
const SHELL: Family = {
  rule: "shell-literal",
  literal: "is not run: the model sees the command, not its output",
  remedy: 'Tell the model to run it: "Run `…` and use its output".',
};
const MENTION: Family = {
  rule: "mention-literal",
  literal: "does not attach the file: the model sees only its name",
  remedy: 'Tell the model to open it: "Read `…`".',
};

const FAMILIES: Record<Syntax, Family> = {
  arguments: ARGUMENT,
  "indexed-arguments": ARGUMENT,
  "positional-arguments": ARGUMENT,
  "named-arguments": ARGUMENT,
  "shell-arguments": ARGUMENT,
  "braced-arguments": ARGUMENT,
  "input-variable": ARGUMENT,
  "inline-shell": SHELL,
  "shell-block": SHELL,
  "braced-shell": SHELL,
  "file-mention": MENTION,
  "braced-file": MENTION,
};

/** Syntax that the author relies on, and that the provider leaves as it is or reads differently. */
export function* placeholders(artifact: Artifact, { facts }: Target): Iterable<Hit> {
  const all = placeholdersIn(artifact);
  const usesZero = all.some(({ text, syntax }) => text === "$0" || syntax === "indexed-arguments");
  for (const placeholder of all) {
    const { syntax, page, offset, text } = placeholder;
    const { rule, literal, remedy } = FAMILIES[syntax];
    const common = { rule, at: page.source.positionAt(offset), suggestion: remedy, group: syntax };
    const fact = facts.body.syntax[syntax];
    const knownBy = fact ?? facts.body.othersStayLiteral;
    if (page !== artifact.body) {
      yield { ...common, severity: "warning", message: `${code(text, 50)} is in a linked file, so it ${literal}.` };
    } else if (!knownBy) {
      yield { ...common, severity: "note", message: `Whether ${code(text, 50)} is expanded is not known.` };
    } else if (!fact || fact.expanded === "never") {
      yield { ...common, severity: "warning", message: `${code(text, 50)} ${literal}.`, evidence: knownBy.evidence };
    } else {
      if (fact.expanded === "user-invoked") {
        // A model that starts the skill has no arguments to lose, but it does miss a command's output.
        const severity = rule === "shell-literal" ? "warning" : "note";
        const message = `${code(text, 50)} works only when the user types the command. When the model starts the skill, it ${literal}.`;
        yield { ...common, severity, message, evidence: fact.evidence };
      }
      const message =
        syntax === "positional-arguments" && misnumbering(artifact, placeholder, usesZero, fact.firstIndex);
      if (message) {
        const suggestion = "Use `$ARGUMENTS`, and say in words which part is which.";
        yield {
          rule: "argument-numbering",
          severity: "warning",
          at: common.at,
          message,
          suggestion,
          group: "numbering",
          evidence: fact.evidence,
        };
      }
    }
  }
}

/** A command's dialect says how its author counts. A skill has none, so there a `$0` tells. */
function misnumbering(
  artifact: Artifact,
  { text }: Placeholder,
  usesZero: boolean,
  firstIndex?: 0 | 1,
): string | undefined {
  const number = Number(text.slice(1));
  if (firstIndex === undefined) return undefined;
  if (firstIndex === 0) {
    return usesZero
      ? undefined
      : `Arguments are counted from \`$0\`, so ${code(text)} is argument number ${number + 1}.`;
  }
  if (usesZero)
    return "Arguments are counted from `$1`, and this file counts from zero, so each placeholder gets the wrong one.";
  return ownSyntax(artifact, "positional-arguments")?.firstIndex === 0
    ? `${code(text)} is argument number ${number + 1} in ${artifact.dialects[0]?.name}, for which the file is written, and becomes number ${number}.`
    : undefined;
}
