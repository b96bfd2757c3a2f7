import type { Artifact } from "../../../artifacts/artifact.ts";
import { sourceFactsOf } from "../../../artifacts/kinds/command.ts";
import type { CommandFacts } from "../../../providers/schema/command.ts";
import { code } from "../../../util/prose.ts";
import type { Hit, Target } from "../../check.ts";

export function* selection(artifact: Artifact, { facts }: Target<CommandFacts>): Iterable<Hit> {
  const token = sourceFactsOf(artifact)?.selection?.token;
  const offset = token ? artifact.source.text.indexOf(token, artifact.body.start) : -1;
  if (!token || offset < 0 || facts.selection?.token === token) return;
  const knownBy = facts.body.othersStayLiteral;
  yield {
    rule: "variable-literal",
    severity: knownBy ? "warning" : "note",
    at: artifact.source.positionAt(offset),
    message: knownBy
      ? `${code(token)} is not replaced by the selected text.`
      : `Whether ${code(token)} is filled in is not known.`,
    suggestion: 'Say it in words: "the code that the user selected or names".',
    evidence: knownBy?.evidence,
  };
}
