import type { Artifact } from "../../../artifacts/artifact.ts";
import { perArtifact } from "../../../artifacts/artifact.ts";
import { cuesOn } from "../../../artifacts/body/cues.ts";
import { commandAt } from "../../../artifacts/scripts/commands.ts";
import type { DocumentFacts } from "../../../providers/schema/kind.ts";
import { defineMessages } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";

export const rules = defineRules({
  "placeholder-invented": {
    layer: "body",
    cause: "A command holds a placeholder such as `{args}`, which no provider fills in.",
    remedy: "Say in words what the model is to put there.",
    examples: () => [example.skillWithBody('Run `ls "{args}"`.')],
    good: () => example.skillWithBody("Run `ls` on the folder that the user names."),
  },
});

const say = defineMessages("invented-placeholder", {
  literal: (text: string) => `No provider replaces ${code(text)}, so the command runs with that very text.`,
  explain: (text: string) => `Add this sentence: "Replace ${code(text)} with what the user asked for."`,
});

const PLACEHOLDER = /(?<![{$])\{\w+\}/y;

const inCommands = perArtifact(({ registry, body }: Artifact) => {
  const found = body.matchesAt(cuesOn(registry, body).inventedPlaceholder, PLACEHOLDER);
  const around = ({ index, 0: text }: RegExpExecArray): { before: string; after: string } =>
    body.source.around(index, index + text.length);
  // Alone in a code span, it is being explained to the model.
  const isExplained = found.map(around).some(({ before, after }) => before.endsWith("`") && after.startsWith("`"));
  return isExplained
    ? []
    : found.filter((one) => commandAt(body, one.index, true) && !/\bf["']/.test(around(one).before));
});

export const check = defineCheck({
  kinds: ["skill", "command"],
  appliesTo: (artifact) => inCommands(artifact).length > 0,
  relevantFacts: ({ body }: DocumentFacts) => body.othersStayLiteral,
  run: (artifact, { evidence }) =>
    inCommands(artifact).map(({ index, 0: text }) => ({
      rule: "placeholder-invented",
      severity: "warning",
      at: artifact.source.positionAt(index),
      message: say.literal(text),
      suggestion: say.explain(text),
      evidence,
    })),
});
