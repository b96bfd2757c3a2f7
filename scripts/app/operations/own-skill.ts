import { join } from "node:path";
import { readArtifact } from "../../artifacts/read.ts";
import { SKILL_FILE, skillAt } from "../../artifacts/search.ts";
import { auditArtifact } from "../../audit/audit.ts";
import type { ArtifactResult } from "../../audit/result.ts";
import type { Registry } from "../../providers/registry.ts";
import { readSnapshots, type Snapshots } from "../../report/provider-docs/store.ts";
import { SKILL_FOLDER } from "../../util/own-folder.ts";

/** The audit behind this project's own COMPAT.md. */
export function auditOwnSkill(registry: Registry): { result: ArtifactResult; snapshots: Snapshots } {
  const providers = registry.select();
  const { snapshots, unavailable } = readSnapshots(registry, providers);
  const path = join(SKILL_FOLDER, SKILL_FILE);
  const artifact = readArtifact(registry, skillAt(path, SKILL_FILE, SKILL_FOLDER));
  return { result: auditArtifact(artifact, { providers, unavailable }), snapshots };
}
