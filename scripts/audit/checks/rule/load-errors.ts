import type { Artifact } from "../../../artifacts/artifact.ts";
import { entryFor } from "../../../artifacts/frontmatter/frontmatter.ts";
import { fieldsFor, meantActivation } from "../../../artifacts/kinds/rule.ts";
import type { RuleFacts } from "../../../providers/schema/rule.ts";
import type { Hit, Target } from "../../check.ts";
import { loading } from "../file/load-errors.ts";
import { withNeededFields } from "../file/needed-fields.ts";

/** As for any file, except that the usual remedy for bad YAML could break the rule in its own tool. */
export function ruleLoading(artifact: Artifact, target: Target<RuleFacts>): Hit[] {
  const [dialect] = artifact.dialects;
  const globs = dialect?.kinds.rule?.activation?.globs;
  const entry = globs?.keepsQuotes && entryFor(artifact.frontmatter, globs.keys[0] ?? "");
  const line = entry && artifact.source.positionAt(entry.start).line;
  const suggestion = `Keep a converted copy for this provider. Do not quote the patterns here: ${dialect?.name} wants them bare.`;
  const meant = meantActivation(artifact);
  return withNeededFields(loading(artifact, target), meant && fieldsFor(meant, target.facts)).map((hit) =>
    hit.rule === "yaml-invalid" && hit.at.line === line ? { ...hit, suggestion } : hit,
  );
}
