// Sorts findings by what a maintainer does about them: mend a broken file, convert a sound one, or weigh a difference.
import type { Provider } from "../providers/schema/provider.ts";
import type { RuleId } from "./catalog.ts";
import type { ArtifactResult, Finding } from "./result.ts";

/** The remedies of these rules harm no tool, so they are made in the file itself. Any other may harm the file's own. */
const MENDED_IN_PLACE: ReadonlySet<RuleId> = new Set<RuleId>([
  "accidental-expansion",
  "accidental-import",
  "accidental-shell",
  "body-empty",
  "byte-order-mark",
  "claim-contradicted",
  "claim-invalid",
  "comment-dropped",
  "description-changed",
  "description-cut",
  "description-truncated",
  "encoding",
  "file-checkout",
  "file-linked",
  "file-too-large",
  "file-unreadable",
  "foreign-tool",
  "frontmatter-fence",
  "hook-folder",
  "hook-input",
  "hook-reply",
  "host-specific",
  "line-endings",
  "link-as-text",
  "link-case",
  "link-dead",
  "link-outside",
  "mcp-tool-name",
  "need-approval",
  "need-lacking",
  "need-setup",
  "review-finding",
  "script-bash-syntax",
  "script-encoding",
  "script-missing",
  "script-mode",
  "script-platform",
  "script-shebang",
  "secret-literal",
  "setup-needed",
  "syntax-invalid",
  "text-cut",
  "yaml-invalid",
]);

/** Marks the findings which say only that another provider wants the file in a different form than `home` does. */
export function markForConverting(findings: readonly Finding[], home: Provider): void {
  for (const finding of findings) {
    const { rule, providers, isUnknown } = finding;
    if (providers.length > 0 && !providers.includes(home.id) && !isUnknown && !MENDED_IN_PLACE.has(rule))
      finding.keptFor = home.name;
  }
}

export function isSerious({ severity }: Finding): boolean {
  return severity !== "note";
}

export function needsConverting(finding: Finding): boolean {
  return finding.keptFor !== undefined && isSerious(finding);
}

/** What is left to show once a file's need for converting has been said. */
export function unfolded({ findings }: ArtifactResult): Finding[] {
  return findings.some(needsConverting) ? findings.filter(({ keptFor }) => keptFor === undefined) : findings;
}

/** The errors for which a skill does not load somewhere, or another file fails on the tool that it was written for. */
export function breakingFindings({ findings, dialect, providers }: ArtifactResult): Finding[] {
  return findings.filter(({ severity, rule, providers: ids, stopsHost }) => {
    if (severity !== "error" || rule === "kind-unsupported" || rule === "claim-contradicted") return false;
    if (ids.length === 0) return true;
    if (dialect !== undefined) return ids.includes(dialect);
    return stopsHost || ids.some((id) => providers[id]?.loads === false);
  });
}

export function isBroken(artifact: ArtifactResult): boolean {
  return breakingFindings(artifact).length > 0;
}
