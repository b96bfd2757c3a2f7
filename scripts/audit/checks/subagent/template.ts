import type { SubagentFacts } from "../../../providers/schema/subagent.ts";
import { defineMessages } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";

export const rules = defineRules({
  "template-input": {
    layer: "body",
    cause: "The host takes `${NAME}` in a subagent's prompt for an input, and fails or replaces it.",
    remedy: "Write `$NAME`, or `${ name }` in JavaScript.",
    examples: () => [example.subagent("", "Open ${STAGE}/todo.md")],
    good: () => example.subagent("", "Open $STAGE/todo.md"),
  },
});

const say = defineMessages("template", {
  replaced: (text: string) => `${code(text)} is taken for one of the host's inputs, and replaced.`,
  fails: (text: string) =>
    `${code(text)} is taken for an input that nobody supplies. The subagent loads, and fails each time that it is started.`,
  respell: (name: string) => `Write ${code(`$${name}`)}, or ${code(`\${ ${name} }`)} in JavaScript.`,
});

/** Such a host makes no exception for code blocks. */
export const check = defineCheck<SubagentFacts>({
  kinds: ["subagent"],
  *run({ body, dialects }, { facts, provider }) {
    if (!facts.template) return;
    const { pattern, known, evidence } = facts.template;
    for (const { index, 0: text, 1: name = "" } of body.matches(new RegExp(pattern, "gu"))) {
      const isKnown = known.includes(name);
      const isFilledIn = facts.body.variables.some(({ token }) => token === text);
      if ((isKnown || isFilledIn) && dialects[0] === provider) continue;
      yield {
        rule: "template-input",
        severity: "warning",
        at: body.source.positionAt(index),

        message: isKnown ? say.replaced(text) : say.fails(text),
        suggestion: say.respell(name),
        group: String(isKnown),
        evidence,
      };
    }
  },
});
