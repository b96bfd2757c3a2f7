import { auditArtifact } from "../../audit/audit.ts";
import type { ArtifactResult } from "../../audit/result.ts";
import type { AuditContext } from "./audit-context.ts";
import { readInputs } from "./inputs.ts";

export async function auditInputs(inputs: readonly string[], setting: AuditContext): Promise<ArtifactResult[]> {
  const results: ArtifactResult[] = [];
  for await (const artifact of readInputs(inputs, setting)) results.push(auditArtifact(artifact, setting));
  return results;
}
