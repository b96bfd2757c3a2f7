import { auditArtifact } from "../audit/audit.ts";
import type { ArtifactResult } from "../audit/result.ts";
import { readInputs } from "./inputs.ts";
import type { Setting } from "./setting.ts";

export async function auditInputs(inputs: readonly string[], setting: Setting): Promise<ArtifactResult[]> {
  const results: ArtifactResult[] = [];
  for await (const artifact of readInputs(inputs, setting)) results.push(auditArtifact(artifact, setting));
  return results;
}
