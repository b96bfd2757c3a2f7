import { loaderNamed } from "../../loaders/hosts/index.ts";
import { loadDocument } from "../../loaders/load-document.ts";
import type { RuleFacts } from "../../providers/schema/rule.ts";
import type { KindAudit } from "../rule.ts";
import { loading } from "../rules/loading.ts";

export const rule: KindAudit<RuleFacts> = {
  load: (artifact, facts) => loadDocument(artifact.file.bytes, artifact.stem, facts, loaderNamed(undefined)),
  rules: [loading],
};
