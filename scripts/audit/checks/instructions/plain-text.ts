import { type Artifact, perArtifact } from "../../../artifacts/artifact.ts";
import { cuesOn } from "../../../artifacts/body/cues.ts";
import type { InstructionsFacts } from "../../../providers/schema/instructions.ts";
import { defineMessages } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";

export const rules = defineRules({
  "accidental-import": {
    layer: "body",
    isMendedInPlace: true,
    cause:
      "A word that starts with `@`, such as a package's name, is taken for an import and replaced by an error message.",
    remedy: "Put the word in backticks.",
    examples: () => [example.file("AGENTS.md", "Install @scope/pkg first.\n")],
    good: () => example.file("AGENTS.md", "Install `@scope/pkg` first.\n"),
  },
  "comment-dropped": {
    layer: "body",
    isMendedInPlace: true,
    cause: "An instruction stands in an HTML comment, which the host takes out before the model sees the file.",
    remedy: "Move the instruction out of the comment.",
    examples: () => [example.file("AGENTS.md", "<!-- Never push to main. -->\n")],
    good: () => example.file("AGENTS.md", "Never push to main.\n"),
  },
});

const say = defineMessages("plain-text", {
  imported: (word: string) => `${code(word)} is taken for an import, and the model gets an error message in its place.`,
  quote: "Put it in backticks.",
  dropped: "This comment reads as an instruction, and is taken out before the model sees the file.",
  uncomment: "If it is meant for the model, move it out of the comment.",
});

const MENTION = /@(?<=(?:^|\s)@)[A-Za-z/]\S*/y;
/** These may be real imports, of which only the project's files could tell. */
const MAY_BE_FILE = /\.[A-Za-z]\w{0,7}$|\/$|^@(?:[A-Z]{4,}|[A-Z][a-z]+file)$|\/(?:[A-Z]{4,}|[A-Z][a-z]+file)$/;

const COMMENT = /!(?<=(?:^|\n) {0,3}<!)--([\s\S]{0,2000}?)-->/y;
const COMMANDS = /(?:^|[.:!]\s|\n)[\s*-]*(?:always|never|you must|do not|don't|make sure)\b/i;
/** Most comments speak to whoever edits the file. */
const FOR_EDITORS =
  /\b(?:edit|modif|generat|remov|delet|sync|overwrit|manag|maintain|marker|lint|this (?:file|block|section|line))/i;

const wordsIn = perArtifact(({ registry, body }: Artifact): { offset: number; word: string }[] =>
  body.matchesAt(cuesOn(registry, body).at, MENTION).flatMap(({ index: offset, 0: text }) => {
    const word = text.replace(/[^\w/]+$/, "");
    if (MAY_BE_FILE.test(word)) return [];
    const context = body.contextAt(offset);
    const isOpen = context.in === "prose" || (context.in === "code-block" && !body.textOf(context.block).includes("`"));
    return isOpen ? { offset, word } : [];
  }),
);

const instructingComments = perArtifact(({ registry, body }: Artifact): number[] =>
  body
    .matchesAt(cuesOn(registry, body).bang, COMMENT)
    .filter(
      ({ index, 1: text = "" }) =>
        COMMANDS.test(text) && !FOR_EDITORS.test(text) && body.contextAt(index).in !== "code-block",
    )
    .map(({ index }) => index - 1),
);

export const check = defineCheck({
  kinds: ["instructions"],
  appliesTo: (artifact) => wordsIn(artifact).length + instructingComments(artifact).length > 0,
  relevantFacts: ({ replacesMentions, dropsComments }: InstructionsFacts) =>
    replacesMentions || dropsComments ? { replacesMentions, dropsComments } : undefined,
  *run(artifact, { replacesMentions, dropsComments }) {
    const { source } = artifact;
    for (const { offset, word } of replacesMentions ? wordsIn(artifact) : []) {
      if (replacesMentions?.onlyAbsolute && !word.startsWith("@/")) continue;
      yield {
        rule: "accidental-import",
        severity: "warning",
        at: source.positionAt(offset),
        message: say.imported(word),
        suggestion: say.quote,
        group: "word",
        evidence: replacesMentions?.evidence,
      };
    }
    for (const offset of dropsComments ? instructingComments(artifact) : []) {
      yield {
        rule: "comment-dropped",
        severity: "warning",
        at: source.positionAt(offset),
        message: say.dropped,
        suggestion: say.uncomment,
        evidence: dropsComments?.evidence,
      };
    }
  },
});
