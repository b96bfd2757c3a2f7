import { z } from "zod";
import { documentKind } from "./kind.ts";

export const subagent = z.strictObject({ ...documentKind });

export type SubagentFacts = z.infer<typeof subagent>;
