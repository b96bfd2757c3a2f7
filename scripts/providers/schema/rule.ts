import { z } from "zod";
import { documentKind } from "./kind.ts";

export const rule = z.strictObject({ ...documentKind });

export type RuleFacts = z.infer<typeof rule>;
