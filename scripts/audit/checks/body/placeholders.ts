import type { Artifact } from "../../../artifacts/artifact.ts";
import { type Placeholder, placeholdersIn } from "../../../artifacts/body/placeholders.ts";
import { teachesExtending, usageAt } from "../../../artifacts/body/usage.ts";
import { ownSyntax } from "../../../artifacts/kinds/reader.ts";
import type { DocumentFacts } from "../../../providers/schema/kind.ts";
import type { Evidence, Syntax } from "../../../providers/vocabulary.ts";
import type { Message } from "../../../util/message.ts";
import { defineMessages } from "../../../util/message.ts";
import { code, shorten } from "../../../util/prose.ts";
import type { Hit } from "../../check.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import type { Severity } from "../../result.ts";
import { defineRules } from "../../rule.ts";
import { byUsage } from "./mentions.ts";

export const rules = defineRules({
  "placeholder-literal": {
    layer: "body",
    cause: "An argument placeholder such as `$ARGUMENTS` reaches the model as it is written.",
    remedy: "Say in words what the user supplies.",
    examples: () => [example.skillWithBody("Summarise $ARGUMENTS.")],
    good: () => example.skillWithBody("Summarise the file that the user names."),
  },
  "argument-numbering": {
    layer: "body",
    cause: "Some hosts count `$1` from zero and some from one.",
    remedy: "Use `$ARGUMENTS`, or describe the arguments in words.",
    examples: () => [example.skillWithBody("Fix issue $1."), example.skillWithBody("Fix issue $0.")],
    good: () => example.skillWithBody("Fix the issue whose number the user gives."),
  },
  "shell-literal": {
    layer: "body",
    cause: "Inline shell is not run, so the model gets the command and not its output.",
    remedy: "Tell the model to run the command.",
    examples: () => [example.skillWithBody("Branch: !`git branch`")],
    good: () => example.skillWithBody("Run `git branch` and read its output."),
  },
  "mention-literal": {
    layer: "body",
    cause: "An `@path` mention does not attach the file.",
    remedy: "Tell the model to read the file.",
    examples: () => [example.skillWithBody("Follow @docs/style.md here.")],
    good: () => example.skillWithBody("Read the project's docs/style.md, and follow it."),
  },
});

const LITERAL = {
  "placeholder-literal": "is not replaced: the model sees the placeholder itself",
  "shell-literal": "is not run: the model sees the command, not its output",
  "mention-literal": "does not attach the file: the model sees only its name",
};

type LiteralRule = keyof typeof LITERAL;

const say = defineMessages("placeholder", {
  literal: (text: string, rule: LiteralRule) => `${code(text)} ${LITERAL[rule]}.`,
  linked: (text: string, rule: LiteralRule) => `${code(text)} is in a linked file, so it ${LITERAL[rule]}.`,
  userOnly: (text: string, rule: LiteralRule) =>
    `${code(text)} works only when the user types the command. When the model starts the skill, it ${LITERAL[rule]}.`,
  unknown: (text: string) => `Whether ${code(text)} is expanded is not known.`,
  "placeholder-literal": 'Say in words what the user supplies, such as "the file that the user names".',
  "shell-literal": 'Tell the model to run it: "Run `…` and use its output".',
  "mention-literal": 'Tell the model to open it: "Read `…`".',
  fromZero: (text: string, number: number) =>
    `Arguments are counted from \`$0\`, so ${code(text)} is argument number ${number + 1}.`,
  fromOne: "Arguments are counted from `$1`, and this file counts from zero, so each placeholder gets the wrong one.",
  shifted: (text: string, number: number, dialect: string | undefined) =>
    `${code(text)} is argument number ${number + 1} in ${dialect}, for which the file is written, and becomes number ${number}.`,
  useAll: "Use `$ARGUMENTS`, and say in words which part is which.",
});

const RULE_OF: Record<Syntax, LiteralRule> = {
  arguments: "placeholder-literal",
  "indexed-arguments": "placeholder-literal",
  "positional-arguments": "placeholder-literal",
  "named-arguments": "placeholder-literal",
  "shell-arguments": "placeholder-literal",
  "braced-arguments": "placeholder-literal",
  "input-variable": "placeholder-literal",
  "inline-shell": "shell-literal",
  "shell-block": "shell-literal",
  "braced-shell": "shell-literal",
  "file-mention": "mention-literal",
  "braced-file": "mention-literal",
};

/** Syntax that the author relies on, and that the provider leaves as it is or reads differently. */
export const check = defineCheck({
  kinds: ["skill", "command"],
  appliesTo: (artifact) => placeholdersIn(artifact).length > 0,
  relevantFacts: ({ body: { syntax, othersStayLiteral } }: DocumentFacts) => ({ syntax, othersStayLiteral }),
  *run(artifact, facts) {
    const all = placeholdersIn(artifact);
    const usesZero = all.some(({ text, syntax }) => text === "$0" || syntax === "indexed-arguments");
    for (const placeholder of all) {
      const { syntax, page, offset } = placeholder;
      const [rule, at, text] = [RULE_OF[syntax], page.source.positionAt(offset), shorten(placeholder.text, 50)];
      // Whatever the sentence, a placeholder is meant to be filled in, unless the page is about placeholders.
      const isQuoted =
        page === artifact.body
          ? (teachesExtending(artifact) ||
              /\b(?:accepts?|supports?) `$/.test(page.source.around(offset, offset).before)) &&
            page.contextAt(offset).in === "code-span"
          : page.isTemplate || teachesExtending(artifact);
      const isExample =
        rule === "shell-literal" &&
        page.contextAt(offset).in === "code-block" &&
        usageAt(page, { start: offset, end: offset }) === "subject";
      const hit = (severity: Severity, message: Message, evidence?: Evidence): Hit =>
        byUsage(
          { rule, severity, at, message, suggestion: say[rule], evidence, group: syntax },
          isQuoted || isExample ? "subject" : "use",
        );
      const fact = facts.syntax[syntax];
      const knownBy = fact ?? facts.othersStayLiteral;
      if (page !== artifact.body) yield hit("warning", say.linked(text, rule));
      else if (!knownBy) yield hit("note", say.unknown(text));
      else if (!fact || fact.expanded === "never") yield hit("warning", say.literal(text, rule), knownBy.evidence);
      else {
        const { expanded, firstIndex, evidence } = fact;
        // A model that starts the skill has no arguments to lose, but it does miss a command's output.
        if (expanded === "user-invoked")
          yield hit(rule === "shell-literal" ? "warning" : "note", say.userOnly(text, rule), evidence);
        const message = syntax === "positional-arguments" && misnumbering(artifact, placeholder, usesZero, firstIndex);
        if (message)
          yield {
            rule: "argument-numbering",
            severity: "warning",
            at,
            message,
            suggestion: say.useAll,
            evidence,
            group: "numbering",
          };
      }
    }
  },
});

/** A command's dialect says how its author counts. A skill has none, so there a `$0` tells. */
function misnumbering(
  artifact: Artifact,
  { text }: Placeholder,
  usesZero: boolean,
  firstIndex?: 0 | 1,
): Message | undefined {
  const number = Number(text.slice(1));
  if (firstIndex === undefined) return undefined;
  if (firstIndex === 0) return usesZero ? undefined : say.fromZero(text, number);
  if (usesZero) return say.fromOne;
  return ownSyntax(artifact, "positional-arguments")?.firstIndex === 0
    ? say.shifted(text, number, artifact.dialects[0]?.name)
    : undefined;
}
