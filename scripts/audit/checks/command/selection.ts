import { sourceFactsOf } from "../../../artifacts/kinds/command.ts";
import type { CommandFacts } from "../../../providers/schema/command.ts";
import { defineMessages } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import { defineCheck } from "../../check.ts";

const say = defineMessages("selection", {
  literal: (token: string) => `${code(token)} is not replaced by the selected text.`,
  unknown: (token: string) => `Whether ${code(token)} is filled in is not known.`,
  inWords: 'Say it in words: "the code that the user selected or names".',
});

export const check = defineCheck({
  kinds: ["command"],
  relevantFacts: ({ selection, body }: CommandFacts) => ({ own: selection?.token, knownBy: body.othersStayLiteral }),
  *run(artifact, { own, knownBy }) {
    const token = sourceFactsOf(artifact)?.selection?.token;
    const offset = token ? artifact.source.text.indexOf(token, artifact.body.start) : -1;
    if (!token || offset < 0 || own === token) return;
    yield {
      rule: "variable-literal",
      severity: knownBy ? "warning" : "note",
      at: artifact.source.positionAt(offset),
      message: knownBy ? say.literal(token) : say.unknown(token),
      suggestion: say.inWords,
      evidence: knownBy?.evidence,
    };
  },
});
