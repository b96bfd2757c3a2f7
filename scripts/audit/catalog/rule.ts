import type { Descriptions } from "./description.ts";

export const RULE_RULES = {} satisfies Descriptions;
