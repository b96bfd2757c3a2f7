import type { Artifact } from "../../../artifacts/artifact.ts";
import { importOf, importsIn, runsOn } from "../../../artifacts/kinds/imports.ts";
import type { InstructionsFacts } from "../../../providers/schema/instructions.ts";
import { code } from "../../../util/prose.ts";
import type { Hit, Target } from "../../check.ts";

export function* imports(artifact: Artifact, { facts: { imports: fact } }: Target<InstructionsFacts>): Iterable<Hit> {
  for (const one of importsIn(artifact)) {
    const common = {
      rule: "import-literal",
      at: artifact.source.positionAt(one.offset),
      suggestion: `Put the file's text here, or tell the model to open it: "Read ${code(one.path)}".`,
      group: "import",
      evidence: fact?.evidence,
    } as const;
    if (!fact) {
      yield { ...common, severity: "note", message: `Whether ${code(one.text)} pulls in the file is not known.` };
    } else if (fact.form !== one.form) {
      const hint = fact.form === "none" ? undefined : `write ${code(importOf(one.path, fact.form))}`;
      yield {
        ...common,
        severity: "warning",
        message: `${code(one.text)} does not pull in the file: the model sees only its name.`,
        hint,
      };
    } else if (fact.keepsPunctuation && runsOn(artifact, one)) {
      const message = `What follows ${code(one.text)} is taken for part of the path, so the file is not pulled in.`;
      yield { ...common, severity: "warning", message, suggestion: "Put a space or a line end after the path." };
    }
  }
}
