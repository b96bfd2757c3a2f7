import { loadRule } from "../../loaders/rules/load-rule.ts";
import { activationUnder, isSameActivation } from "../../meaning/rule.ts";
import type { RuleFacts } from "../../providers/schema/rule.ts";
import type { KindAudit } from "../rule.ts";
import { activation } from "../rules/rule/activation.ts";
import { ruleLoading } from "../rules/rule/loading.ts";
import { quotedGlobs } from "../rules/rule/quoted-globs.ts";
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
