import type { Artifact } from "../../../artifacts/artifact.ts";
import type { CommandFacts } from "../../../providers/schema/command.ts";
import type { Hit, Target } from "../../check.ts";

export function* length({ source }: Artifact, { facts: { maxCharacters } }: Target<CommandFacts>): Iterable<Hit> {
  if (!maxCharacters || source.text.length <= maxCharacters.value) return;
  yield {
    rule: "file-too-large",
    severity: "warning",
    at: source.positionAt(maxCharacters.value),
    message: `From here on, the file is over the limit of ${maxCharacters.value.toLocaleString("en-US")} characters.`,
    suggestion: "Shorten it, or make it a skill.",
    evidence: maxCharacters.evidence,
  };
}
