import { activationUnder, isSameActivation } from "../../artifacts/kinds/rule.ts";
import { loadRule } from "../../providers/loaders/rules/load-rule.ts";
import type { RuleFacts } from "../../providers/schema/rule.ts";
import type { KindAudit } from "../check.ts";
import { activation } from "../checks/rule/activation.ts";
import { ruleLoading } from "../checks/rule/load-errors.ts";
import { quotedGlobs } from "../checks/rule/quoted-globs.ts";
import { TEXT_RULES } from "./instructions.ts";

export const rule: KindAudit<RuleFacts> = {
  load({ file, stem, frontmatter }, facts) {
    const outcome = loadRule(file.bytes, stem, facts);
    // Frontmatter that the host cannot read is missed only if it would have changed when the rule applies.
    const [read, written] = [outcome.fields, frontmatter.values].map(
      (fields) => facts.activation && activationUnder(fields, facts.activation),
    );
    return read && written && isSameActivation(read, written) ? { ...outcome, frontmatterLost: undefined } : outcome;
  },
  rules: [ruleLoading, activation, quotedGlobs, ...TEXT_RULES],
};
