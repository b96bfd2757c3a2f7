import type { Artifact } from "../../../artifacts/artifact.ts";
import type { CommandFacts } from "../../../providers/schema/command.ts";
import type { Hit, Target } from "../../check.ts";

export function* editorOnly({ file, source }: Artifact, { facts: { editor } }: Target<CommandFacts>): Iterable<Hit> {
  if (!editor || !file.fileName.endsWith(editor.ending)) return;
  yield {
    rule: "editor-only",
    severity: "note",
    at: source.positionAt(0),
    message: `Only ${editor.name} reads this file, and the verdict is for that. The command line does not.`,
    suggestion: "To have it in both, make it a skill that only the user may start.",
    evidence: editor.evidence,
  };
}
