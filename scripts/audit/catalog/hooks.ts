import type { Descriptions } from "./description.ts";

export const HOOKS_RULES = {} satisfies Descriptions;
