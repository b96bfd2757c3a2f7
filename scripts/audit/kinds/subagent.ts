import { loaderNamed } from "../../loaders/hosts/index.ts";
import { loadDocument } from "../../loaders/load-document.ts";
import type { SubagentFacts } from "../../providers/schema/subagent.ts";
import type { KindAudit } from "../rule.ts";
import { loading } from "../rules/loading.ts";

export const subagent: KindAudit<SubagentFacts> = {
  load: (artifact, facts) => loadDocument(artifact.file.bytes, artifact.stem, facts, loaderNamed(undefined)),
  rules: [loading],
};
