import { z } from "zod";
import { anyKind } from "./kind.ts";

export const hooks = z.strictObject({ ...anyKind });

export type HooksFacts = z.infer<typeof hooks>;
