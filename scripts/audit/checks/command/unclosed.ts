import type { Artifact } from "../../../artifacts/artifact.ts";
import { unclosedBraces } from "../../../artifacts/kinds/braces.ts";
import { code } from "../../../util/prose.ts";
import type { Hit, Target } from "../../check.ts";

export function* unclosed({ body, source }: Artifact, { facts }: Target): Iterable<Hit> {
  const fact = facts.body.syntax["braced-shell"];
  if (!fact || fact.expanded === "never") return;
  for (const offset of unclosedBraces(body.textOf(body)).map((index) => body.start + index)) {
    yield {
      rule: "command-fails",
      severity: "warning",
      at: source.positionAt(offset),
      message: `${code(source.text.slice(offset, offset + 2))} is never closed. The command loads, and fails when it is run.`,
      suggestion: "Close the brace, or put a space before it.",
      evidence: fact.evidence,
    };
  }
}
