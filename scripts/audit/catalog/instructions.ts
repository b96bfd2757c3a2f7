import type { Descriptions } from "./description.ts";

export const INSTRUCTIONS_RULES = {} satisfies Descriptions;
