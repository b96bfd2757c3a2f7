import type { KindFacts } from "../../providers/schema/kind.ts";
import type { Provider } from "../../providers/schema/provider.ts";
import type { Kind } from "../../providers/vocabulary.ts";
import type { KindAudit } from "../rule.ts";
import { command } from "./command.ts";
import { hooks } from "./hooks.ts";
import { instructions } from "./instructions.ts";
import { mcp } from "./mcp.ts";
import { rule } from "./rule.ts";
import { skill } from "./skill.ts";
import { subagent } from "./subagent.ts";

const AUDITS: { [K in Kind]: KindAudit<NonNullable<Provider["kinds"][K]>> } = {
  skill,
  subagent,
  command,
  rule,
  instructions,
  hooks,
  mcp,
};

/** To be given only the facts of that same kind. */
export function auditFor(kind: Kind): KindAudit<KindFacts> {
  return AUDITS[kind] as unknown as KindAudit<KindFacts>;
}
