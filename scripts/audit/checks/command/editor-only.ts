import type { CommandFacts } from "../../../providers/schema/command.ts";
import { defineMessages } from "../../../util/message.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";

export const rules = defineRules({
  "editor-only": {
    layer: "format",
    cause: "The provider's editor reads the file, and its command line does not.",
    remedy: "Make it a manual-only skill.",
    examples: () => [example.page(".github/prompts/demo.prompt.md", "description: Sorts\n")],
    good: () => example.skill("disable-model-invocation: true\n"),
  },
});

const say = defineMessages("editor-only", {
  editorOnly: (editor: string) =>
    `Only ${editor} reads this file, and the verdict is for that. The command line does not.`,
  makeSkill: "To have it in both, make it a skill that only the user may start.",
});

export const check = defineCheck({
  kinds: ["command"],
  relevantFacts: ({ editor }: CommandFacts) => editor,
  *run({ file, source }, { name, ending, evidence }) {
    if (!file.fileName.endsWith(ending)) return;
    yield {
      rule: "editor-only",
      severity: "note",
      at: source.positionAt(0),
      message: say.editorOnly(name),
      suggestion: say.makeSkill,
      evidence,
    };
  },
});
