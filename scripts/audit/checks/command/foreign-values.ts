import { entryFor } from "../../../artifacts/frontmatter/frontmatter.ts";
import type { CommandFacts } from "../../../providers/schema/command.ts";
import { switchesOf, turnsOn } from "../../../providers/switches.ts";
import { defineMessages } from "../../../util/message.ts";
import { code, shown } from "../../../util/prose.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";

export const rules = defineRules({
  "command-fails": {
    layer: "format",
    cause: "A command loads and cannot be run, as with another provider's model or an unclosed `!{`.",
    remedy: "Remove or mend what is named.",
    examples: () => [example.page(".claude/commands/demo.md", "model: sonnet\n")],
    good: () => example.page(".claude/commands/demo.md", "description: Sorts\n"),
  },
});

const NOUNS: Record<string, string> = { "model-choice": "model", "agent-choice": "agent" };

const say = defineMessages("foreign-value", {
  fails: (value: string, noun: string) =>
    `${code(value)} is not the name of any ${noun} here. The command loads, and fails when it is run.`,
  expected: (expected: string) => `it wants ${expected}`,
  foreign: (value: string, noun: string, dialect: string) =>
    `${code(value)} names one of the ${noun}s of ${dialect}. The command can run only if there is one of that name.`,
  remove: (key: string, noun: string) =>
    `Remove ${code(key)} to use the session's ${noun}, or name one of the provider's.`,
});

/** A key that two providers share, with a value that names something that only one of them has. */
export const check = defineCheck<CommandFacts>({
  kinds: ["command"],
  *run({ source, frontmatter, dialects }, { provider, facts, outcome }) {
    for (const one of switchesOf(facts)) {
      const { key, feature } = one;
      const [noun, value] = [NOUNS[feature], outcome.fields[key]];
      if (!noun || typeof value !== "string" || !turnsOn(one, value)) continue;
      const needed = facts.runtimeChecks.find((need) => need.key === key);
      const at = source.positionAt(entryFor(frontmatter, key)?.valueStart ?? 0);
      const hit = { rule: "command-fails", severity: "warning", at, suggestion: say.remove(key, noun) } as const;
      if (needed && !new RegExp(needed.pattern, "u").test(value)) {
        yield {
          ...hit,
          message: say.fails(shown(value), noun),
          detail: say.expected(needed.expected),
          evidence: needed.evidence,
        };
      } else if (!needed && dialects[0] && !dialects.includes(provider)) {
        yield { ...hit, message: say.foreign(shown(value), noun, dialects[0].name), evidence: one.evidence };
      }
    }
  },
});
