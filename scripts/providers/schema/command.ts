import { z } from "zod";
import { documentKind } from "./kind.ts";

export const command = z.strictObject({ ...documentKind });

export type CommandFacts = z.infer<typeof command>;
