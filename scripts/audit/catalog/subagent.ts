import type { Descriptions } from "./description.ts";

export const SUBAGENT_RULES = {} satisfies Descriptions;
