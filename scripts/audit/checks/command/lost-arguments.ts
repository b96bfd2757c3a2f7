import type { Artifact } from "../../../artifacts/artifact.ts";
import { placeholdersIn } from "../../../artifacts/body/placeholders.ts";
import { entryFor } from "../../../artifacts/frontmatter/frontmatter.ts";
import { switchedOn } from "../../../artifacts/switched-on.ts";
import type { CommandFacts } from "../../../providers/schema/command.ts";
import type { Hit, Target } from "../../check.ts";

/** A command that asks for arguments and counts on the host to append them. */
export function* lostArguments(artifact: Artifact, { facts }: Target<CommandFacts>): Iterable<Hit> {
  const hint = switchedOn(artifact).find(({ feature }) => feature === "argument-hint");
  // A placeholder that the host does not know has a finding of its own.
  const hasPlace = placeholdersIn(artifact).some(({ syntax }) => /arguments|input/.test(syntax));
  if (!hint || hasPlace || facts.unplacedArguments?.handling !== "dropped") return;
  yield {
    rule: "arguments-dropped",
    severity: "warning",
    at: artifact.source.positionAt(entryFor(artifact.frontmatter, hint.key)?.start ?? 0),
    message: "The command takes arguments and has no placeholder for them, so the model never sees them.",
    suggestion: "Add `$ARGUMENTS` to the prompt.",
    evidence: facts.unplacedArguments.evidence,
  };
}
