import { z } from "zod";
import { documentKind } from "./kind.ts";

export const instructions = z.strictObject({ ...documentKind });

export type InstructionsFacts = z.infer<typeof instructions>;
