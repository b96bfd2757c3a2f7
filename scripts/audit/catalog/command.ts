import type { Descriptions } from "./description.ts";

export const COMMAND_RULES = {} satisfies Descriptions;
