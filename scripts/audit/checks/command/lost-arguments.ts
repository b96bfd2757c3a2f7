import { placeholdersIn } from "../../../artifacts/body/placeholders.ts";
import { entryFor } from "../../../artifacts/frontmatter/frontmatter.ts";
import { switchedOn } from "../../../artifacts/switched-on.ts";
import type { CommandFacts } from "../../../providers/schema/command.ts";
import { defineMessages } from "../../../util/message.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";

export const rules = defineRules({
  "arguments-dropped": {
    layer: "body",
    cause: "A command has no placeholder for its arguments, and the host does not append them.",
    remedy: "Add `$ARGUMENTS`.",
    examples: () => [example.page(".claude/commands/demo.md", "argument-hint: file\n")],
    good: () => example.page(".claude/commands/demo.md", "argument-hint: file\n", "Sort $ARGUMENTS."),
  },
});

const say = defineMessages("lost-arguments", {
  dropped: "The command takes arguments and has no placeholder for them, so the model never sees them.",
  add: "Add `$ARGUMENTS` to the prompt.",
});

/** A command that asks for arguments and counts on the host to append them. */
export const check = defineCheck({
  kinds: ["command"],
  // A placeholder that the host does not know has a finding of its own.
  appliesTo: (artifact) => !placeholdersIn(artifact).some(({ syntax }) => /arguments|input/.test(syntax)),
  relevantFacts: ({ unplacedArguments }: CommandFacts) =>
    unplacedArguments?.handling === "dropped" ? unplacedArguments : undefined,
  *run(artifact, { evidence }) {
    const hint = switchedOn(artifact).find(({ feature }) => feature === "argument-hint");
    if (!hint) return;
    const at = artifact.source.positionAt(entryFor(artifact.frontmatter, hint.key)?.start ?? 0);
    yield { rule: "arguments-dropped", severity: "warning", at, message: say.dropped, suggestion: say.add, evidence };
  },
});
