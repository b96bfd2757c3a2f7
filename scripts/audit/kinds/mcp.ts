import type { McpFacts } from "../../providers/schema/mcp.ts";
import type { KindAudit } from "../rule.ts";
import { serverFields } from "../rules/mcp/fields.ts";
import { serverStops } from "../rules/mcp/loading.ts";
import { serverSecrets } from "../rules/mcp/secrets.ts";
import { serverVariables } from "../rules/mcp/variables.ts";
import { settingsAudit } from "../rules/settings/stops.ts";

export const mcp: KindAudit<McpFacts> = settingsAudit(serverStops, [serverFields, serverVariables, serverSecrets]);
