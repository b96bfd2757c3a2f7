import type { Artifact } from "../../../artifacts/artifact.ts";
import { lengthIn } from "../../../providers/loaders/text.ts";
import type { InstructionsFacts } from "../../../providers/schema/instructions.ts";
import { counted } from "../../../util/prose.ts";
import type { Hit, Target } from "../../check.ts";

export function* size({ source }: Artifact, { facts: { limit } }: Target<InstructionsFacts>): Iterable<Hit> {
  if (limit?.onExceed !== "cut") return;
  const text = source.text.trimEnd();
  if (lengthIn(limit.unit, text) <= limit.max) return;
  let [offset, used] = [0, 0];
  for (const character of text) {
    used += lengthIn(limit.unit, character);
    if (used > limit.max) break;
    offset += character.length;
  }
  const room = counted(limit.max, limit.unit === "bytes" ? "byte" : "character");
  yield {
    rule: "text-cut",
    severity: "warning",
    at: source.positionAt(offset),
    message: `The file is cut here, after ${room}: the rest never reaches the model.`,
    detail: limit.shared ? "sooner if other such files share that room" : undefined,
    suggestion: "Shorten it, and move what is not always needed to skills or to files that it tells the model to read.",
    evidence: limit.evidence,
  };
}
