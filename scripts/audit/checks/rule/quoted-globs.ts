import { entryFor } from "../../../artifacts/frontmatter/frontmatter.ts";
import { activationUnder } from "../../../artifacts/kinds/rule.ts";
import type { RuleFacts } from "../../../providers/schema/rule.ts";
import { defineMessages } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";

export const rules = defineRules({
  "globs-quoted": {
    layer: "format",
    cause: "The provider is reported to keep the quote marks around a rule's patterns.",
    remedy: "Write the patterns bare.",
    examples: () => [example.page(".cursor/rules/go.mdc", 'globs: "**/*.go"\nalwaysApply: false\n')],
    good: () => example.page(".cursor/rules/go.mdc", "globs: **/*.go\nalwaysApply: false\n"),
  },
});

const say = defineMessages("quoted-globs", {
  kept: "Quote marks are reported to be taken for part of the pattern, which then matches nothing.",
  writeBare: (line: string) => `Write the patterns bare, though that is not valid YAML: ${code(line)}.`,
});

/** Valid YAML that one reader gets wrong. */
export const check = defineCheck<RuleFacts>({
  kinds: ["rule"],
  *run({ frontmatter, source }, { facts, outcome }) {
    const fact = facts.activation?.globs?.keepsQuotes;
    const applied = fact && facts.activation && activationUnder(outcome.fields, facts.activation);
    const entry = applied?.mode === "glob" ? entryFor(frontmatter, applied.keys[0] ?? "") : undefined;
    if (!fact || !entry || !/^["']/.test(entry.raw)) return;
    yield {
      rule: "globs-quoted",
      severity: "warning",
      at: source.positionAt(entry.valueStart),
      message: say.kept,
      suggestion: say.writeBare(`${entry.key}: ${applied?.globs.join(",")}`),
      evidence: fact.evidence,
    };
  },
});
