import type { HooksFacts } from "../../providers/schema/hooks.ts";
import type { KindAudit } from "../check.ts";
import { borrowedHooks } from "../checks/hooks/borrowed.ts";
import { hookCommands } from "../checks/hooks/commands.ts";
import { hookFields } from "../checks/hooks/fields.ts";
import { hookStops } from "../checks/hooks/load-errors.ts";
import { hookMatchers } from "../checks/hooks/matchers.ts";
import { settingsAudit } from "../checks/settings/load-errors.ts";

export const hooks: KindAudit<HooksFacts> = settingsAudit(hookStops, [
  hookMatchers,
  hookFields,
  hookCommands,
  borrowedHooks,
]);
