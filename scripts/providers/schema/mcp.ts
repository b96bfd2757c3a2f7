import { z } from "zod";
import { anyKind } from "./kind.ts";

export const mcp = z.strictObject({ ...anyKind });

export type McpFacts = z.infer<typeof mcp>;
