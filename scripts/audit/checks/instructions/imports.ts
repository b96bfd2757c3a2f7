import { importOf, importsIn, runsOn } from "../../../artifacts/kinds/imports.ts";
import type { InstructionsFacts } from "../../../providers/schema/instructions.ts";
import { defineMessages } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";

export const rules = defineRules({
  "import-literal": {
    layer: "body",
    cause: "An import such as `@path` does not pull in the file.",
    remedy: "Put the text in place, or tell the model to read the file.",
    examples: () => [example.file("CLAUDE.md", "Follow @docs/style.md here.\n")],
    good: () => example.file("CLAUDE.md", "Read docs/style.md, and follow it.\n"),
  },
});

const say = defineMessages("import", {
  unknown: (text: string) => `Whether ${code(text)} pulls in the file is not known.`,
  literal: (text: string) => `${code(text)} does not pull in the file: the model sees only its name.`,
  inline: (path: string) => `Put the file's text here, or tell the model to open it: "Read ${code(path)}".`,
  write: (text: string) => `write ${code(text)}`,
  runsOn: (text: string) => `What follows ${code(text)} is taken for part of the path, so the file is not pulled in.`,
  addSpace: "Put a space or a line end after the path.",
});

export const check = defineCheck({
  kinds: ["rule", "instructions"],
  appliesTo: (artifact) => importsIn(artifact).length > 0,
  relevantFacts: ({ imports }: InstructionsFacts, { kinds }) => ({
    fact: imports,
    ownFiles: kinds.instructions?.locations.flatMap(({ path, scope }) => (scope === "project" ? path : [])) ?? [],
  }),
  *run(artifact, { fact, ownFiles }) {
    for (const one of importsIn(artifact)) {
      // A file such as CLAUDE.md that imports AGENTS.md loses nothing where the host reads AGENTS.md by itself.
      if (fact?.form !== one.form && ownFiles.includes(one.path.replace(/^\.\//, ""))) continue;
      const at = artifact.source.positionAt(one.offset);
      const hit = {
        rule: "import-literal",
        at,
        suggestion: say.inline(one.path),
        group: "import",
        evidence: fact?.evidence,
      } as const;
      if (!fact) yield { ...hit, severity: "note", message: say.unknown(one.text) };
      else if (fact.form !== one.form) {
        const hint = fact.form === "none" ? undefined : say.write(importOf(one.path, fact.form));
        yield { ...hit, severity: "warning", message: say.literal(one.text), hint };
      } else if (fact.keepsPunctuation && runsOn(artifact, one)) {
        yield { ...hit, severity: "warning", message: say.runsOn(one.text), suggestion: say.addSpace };
      }
    }
  },
});
