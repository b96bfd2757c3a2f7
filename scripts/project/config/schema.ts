import { z } from "zod";
import { auditSettings } from "./audit-settings.ts";
import { syncSettings } from "./sync-settings.ts";

export const configSchema = z.strictObject({
  providers: z
    .union([z.array(z.string()).min(1), z.string()])
    .optional()
    .describe("The ids of the providers to audit for and to sync to, or all."),
  ...auditSettings,
  ...syncSettings,
});

export type Config = z.infer<typeof configSchema>;
