import type { HooksFacts } from "../../providers/schema/hooks.ts";
import type { KindAudit } from "../rule.ts";

export const hooks: KindAudit<HooksFacts> = {
  load: ({ name }) => ({ loads: null, obstacles: [], fields: {}, name, description: "" }),
  rules: [],
};
