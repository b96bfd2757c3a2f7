import type { Artifact } from "../../artifacts/artifact.ts";
import { sortFindings } from "../findings.ts";
import { listNeeds } from "../needs/list.ts";
import type { ArtifactResult, ProviderResult } from "../result.ts";
import { findingsFor } from "../result.ts";
import { rules as claimRules, judgeClaim } from "./claim.ts";
import { needsOf } from "./needs.ts";
import type { ProviderSupport } from "./tier.ts";
import { supportOn, tierOf } from "./tier.ts";

/** Adds to a result what follows from its findings: how each need fares, the tier, and whether the author's claim holds. */
export function assess(artifact: Artifact, result: ArtifactResult): void {
  const { registry, kind } = artifact;
  const needs = needsOf(artifact);
  const findings = artifact.claim
    ? result.findings.filter(({ rule }) => !Object.hasOwn(claimRules, rule))
    : result.findings;
  const claim = artifact.claim && judgeClaim(registry, artifact.claim, needs, { ...result, findings });
  const supports: ProviderSupport[] = [];
  for (const id in result.providers) {
    const one = result.providers[id] as ProviderResult;
    const support = supportOn(
      registry.get(id),
      kind,
      one.verdict,
      needs,
      findings.length > 0 ? findingsFor({ findings }, id) : findings,
    );
    supports.push(support);
    one.needs = support.needs;
    if (claim?.states.has(id)) one.claim = claim.states.get(id);
  }
  result.needs = listNeeds(artifact);
  result.tier = tierOf(supports);
  if (claim) result.findings = sortFindings([...findings, ...claim.findings], result.path);
}
