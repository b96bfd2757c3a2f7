import { loaderNamed } from "../../loaders/hosts/index.ts";
import { loadDocument } from "../../loaders/load-document.ts";
import type { CommandFacts } from "../../providers/schema/command.ts";
import type { KindAudit } from "../rule.ts";
import { loading } from "../rules/loading.ts";

export const command: KindAudit<CommandFacts> = {
  load: (artifact, facts) => loadDocument(artifact.file.bytes, artifact.stem, facts, loaderNamed(undefined)),
  rules: [loading],
};
