import type { Artifact } from "../../../artifacts/artifact.ts";
import type { InstructionsFacts } from "../../../providers/schema/instructions.ts";
import type { Hit, Target } from "../../check.ts";

export function* optIn({ source }: Artifact, { facts: { optIn: fact } }: Target<InstructionsFacts>): Iterable<Hit> {
  if (!fact) return;
  yield {
    rule: "setup-needed",
    severity: "note",
    at: source.positionAt(0),
    message: "The file is read only once the provider is told to.",
    suggestion: "Change the provider's settings.",
    hint: fact.how,
    evidence: fact.evidence,
  };
}
