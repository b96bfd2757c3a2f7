import { join } from "node:path";
import { readArtifact } from "../../artifacts/read.ts";
import { SKILL_FILE, skillAt } from "../../artifacts/search.ts";
import { auditArtifact } from "../../audit/audit.ts";
import type { ArtifactResult } from "../../audit/result.ts";
import { SKILL_FOLDER } from "../../providers/bundled.ts";
import { selectProviders } from "../../providers/select.ts";
import { readSnapshots, type Snapshots } from "../../report/provider-docs/store.ts";

/** The audit behind this project's own COMPAT.md. */
export function auditOwnSkill(): { result: ArtifactResult; snapshots: Snapshots } {
  const providers = selectProviders(undefined);
  const { snapshots, unavailable } = readSnapshots(providers);
  const path = join(SKILL_FOLDER, SKILL_FILE);
  const artifact = readArtifact(skillAt(path, SKILL_FILE, SKILL_FOLDER));
  return { result: auditArtifact(artifact, { providers, unavailable }), snapshots };
}
