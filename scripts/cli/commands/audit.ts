import { auditArtifact } from "../../audit/audit.ts";
import type { ArtifactResult } from "../../audit/result.ts";
import { type DeliveryFlags, deliver } from "../deliver.ts";
import { auditSetting, type InputFlags, readInputs } from "../input.ts";
import type { ExitCode } from "../output.ts";

export async function run(inputs: string[], flags: InputFlags & DeliveryFlags): Promise<ExitCode> {
  const setting = auditSetting(flags);
  const results: ArtifactResult[] = [];
  for await (const artifact of readInputs(inputs, flags)) results.push(auditArtifact(artifact, setting));
  return deliver(results, setting.snapshots, flags);
}
