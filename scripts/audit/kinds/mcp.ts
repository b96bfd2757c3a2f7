import type { McpFacts } from "../../providers/schema/mcp.ts";
import type { KindAudit } from "../rule.ts";

export const mcp: KindAudit<McpFacts> = {
  load: ({ name }) => ({ loads: null, obstacles: [], fields: {}, name, description: "" }),
  rules: [],
};
