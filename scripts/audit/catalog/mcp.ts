import type { Descriptions } from "./description.ts";

export const MCP_RULES = {} satisfies Descriptions;
