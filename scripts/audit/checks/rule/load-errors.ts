import { entryFor } from "../../../artifacts/frontmatter/frontmatter.ts";
import { fieldsFor, meantActivation } from "../../../artifacts/kinds/rule.ts";
import type { RuleFacts } from "../../../providers/schema/rule.ts";
import { defineMessages } from "../../../util/message.ts";
import { defineCheck } from "../../check.ts";
import { loadErrors } from "../file/load-errors.ts";
import { withNeededFields } from "../file/needed-fields.ts";

const say = defineMessages("rule-load", {
  keepCopy: (dialect: string | undefined) =>
    `Keep a converted copy for this provider. Do not quote the patterns here: ${dialect} wants them bare.`,
});

/** As for any file, except that the usual remedy for bad YAML could break the rule in its own tool. */
export const check = defineCheck<RuleFacts>({
  kinds: ["rule"],
  run(artifact, target) {
    const [dialect] = artifact.dialects;
    const globs = dialect?.kinds.rule?.activation?.globs;
    const entry = globs?.keepsQuotes && entryFor(artifact.frontmatter, globs.keys[0] ?? "");
    const line = entry && artifact.source.positionAt(entry.start).line;
    const meant = meantActivation(artifact);
    return withNeededFields(loadErrors(artifact, target), meant && fieldsFor(meant, target.facts)).map((hit) =>
      hit.rule === "yaml-invalid" && hit.at.line === line ? { ...hit, suggestion: say.keepCopy(dialect?.name) } : hit,
    );
  },
});
