import { auditArtifact } from "../../audit/audit.ts";
import type { ArtifactResult } from "../../audit/result.ts";
import type { AuditContext } from "./audit-context.ts";
import { readInputs } from "./inputs.ts";
import { storedReviews } from "./read-reviews.ts";

export async function auditInputs(inputs: readonly string[], setting: AuditContext): Promise<ArtifactResult[]> {
  const results: ArtifactResult[] = [];
  const reviewsOf = storedReviews(setting.warn);
  for await (const artifact of readInputs(inputs, setting)) {
    const result = auditArtifact(artifact, setting);
    const reviews = reviewsOf(artifact);
    if (reviews.length === 0) results.push(result);
    else results.push((await import("../../audit/reviews/apply.ts")).withReviews(artifact, result, reviews, setting));
  }
  return results;
}
