import type { Artifact } from "../../../artifacts/artifact.ts";
import { writtenServers } from "../../../artifacts/kinds/mcp.ts";
import type { McpFacts } from "../../../providers/schema/mcp.ts";
import type { Hit, Target } from "../../check.ts";
import { secretHits } from "../settings/secrets.ts";

export function serverSecrets(artifact: Artifact, { facts }: Target<McpFacts>): Hit[] {
  return secretHits(
    artifact,
    writtenServers(artifact, facts).servers.map(({ path }) => path),
  );
}
