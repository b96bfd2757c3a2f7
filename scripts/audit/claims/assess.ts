import type { Artifact } from "../../artifacts/artifact.ts";
import { sortFindings } from "../findings.ts";
import { type ArtifactResult, findingsFor } from "../result.ts";
import { judgeClaim } from "./claim.ts";
import { needsOf } from "./needs.ts";
import { supportOn, tierOf } from "./tier.ts";

/** Adds what follows from the findings: how each need fares, the tier, and whether the author's claim holds. */
export function assessed(artifact: Artifact, result: Omit<ArtifactResult, "tier">): ArtifactResult {
  const needs = needsOf(artifact);
  const findings = result.findings.filter(({ rule }) => !rule.startsWith("claim-"));
  const claim = artifact.claim && judgeClaim(artifact.registry, artifact.claim, needs, { ...result, findings });
  const providers: ArtifactResult["providers"] = {};
  const standings = Object.entries(result.providers).map(([id, one]) => {
    const standing = supportOn(
      artifact.registry.get(id),
      artifact.kind,
      one.verdict,
      needs,
      findingsFor({ findings }, id),
    );
    const state = claim?.states.get(id);
    // A spread followed by more keys is several times slower.
    providers[id] = Object.assign({}, one, { needs: standing.needs }, state && { claim: state });
    return standing;
  });
  return {
    ...result,
    tier: tierOf(standings),
    providers,
    findings: claim ? sortFindings([...findings, ...claim.findings], result.path) : findings,
  };
}
