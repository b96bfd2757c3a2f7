import type { Artifact } from "../../../artifacts/artifact.ts";
import { hasBadFileName } from "../../../providers/loaders/commands/load-command.ts";
import type { CommandFacts } from "../../../providers/schema/command.ts";
import { code } from "../../../util/prose.ts";
import type { Hit, Target } from "../../check.ts";

export function* fileName({ stem, source }: Artifact, { facts, outcome }: Target<CommandFacts>): Iterable<Hit> {
  if (!facts.fileName || !hasBadFileName(stem, outcome, facts)) return;
  yield {
    rule: "file-name",
    severity: "error",
    at: source.positionAt(0),
    message: `${code(stem)} cannot be a command's name, so the file does not load.`,
    detail: `a name has ${facts.fileName.expected}`,
    suggestion: "Name the file with lower-case letters, digits and hyphens.",
    evidence: facts.fileName.evidence,
  };
}
