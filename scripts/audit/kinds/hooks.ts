import type { HooksFacts } from "../../providers/schema/hooks.ts";
import type { KindAudit } from "../rule.ts";
import { borrowedHooks } from "../rules/hooks/borrowed.ts";
import { hookCommands } from "../rules/hooks/commands.ts";
import { hookFields } from "../rules/hooks/fields.ts";
import { hookStops } from "../rules/hooks/loading.ts";
import { hookMatchers } from "../rules/hooks/matchers.ts";
import { settingsAudit } from "../rules/settings/stops.ts";

export const hooks: KindAudit<HooksFacts> = settingsAudit(hookStops, [
  hookMatchers,
  hookFields,
  hookCommands,
  borrowedHooks,
]);
