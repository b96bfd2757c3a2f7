import type { KindFacts } from "../providers/schema/kind.ts";
import type { Provider } from "../providers/schema/provider.ts";
import type { Kind } from "../providers/vocabulary.ts";
import type { KindAudit } from "./check.ts";
import { command } from "./kinds/command.ts";
import { hooks } from "./kinds/hooks.ts";
import { instructions } from "./kinds/instructions.ts";
import { mcp } from "./kinds/mcp.ts";
import { rule } from "./kinds/rule.ts";
import { skill } from "./kinds/skill.ts";
import { subagent } from "./kinds/subagent.ts";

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
