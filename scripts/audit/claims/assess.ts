import type { Artifact } from "../../artifacts/artifact.ts";
import { sortFindings } from "../findings.ts";
import type { ArtifactResult } from "../result.ts";
import { findingsFor } from "../result.ts";
import { rules as claimRules, judgeClaim } from "./claim.ts";
import { needsOf } from "./needs.ts";
import { supportOn, tierOf } from "./tier.ts";

/** Adds to a result what follows from its findings: how each need fares, the tier, and whether the author's claim holds. */
export function assess(artifact: Artifact, result: ArtifactResult): void {
  const { registry, kind } = artifact;
  const needs = needsOf(artifact);
  const findings = result.findings.filter(({ rule }) => !Object.hasOwn(claimRules, rule));
  const claim = artifact.claim && judgeClaim(registry, artifact.claim, needs, { ...result, findings });
  const supports = Object.entries(result.providers).map(([id, one]) => {
    const support = supportOn(registry.get(id), kind, one.verdict, needs, findingsFor({ findings }, id));
    one.needs = support.needs;
    const state = claim?.states.get(id);
    if (state) one.claim = state;
    return support;
  });
  result.tier = tierOf(supports);
  if (claim) result.findings = sortFindings([...findings, ...claim.findings], result.path);
}
