import type { McpFacts } from "../../providers/schema/mcp.ts";
import type { KindAudit } from "../check.ts";
import { serverFields } from "../checks/mcp/fields.ts";
import { serverStops } from "../checks/mcp/load-errors.ts";
import { serverSecrets } from "../checks/mcp/secrets.ts";
import { serverVariables } from "../checks/mcp/variables.ts";
import { settingsAudit } from "../checks/settings/load-errors.ts";

export const mcp: KindAudit<McpFacts> = settingsAudit(serverStops, [serverFields, serverVariables, serverSecrets]);
