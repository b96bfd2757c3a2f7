import { z } from "zod";
import { RULES } from "../../audit/catalog.ts";

/** The keys of the configuration that the audit reads. */
export const auditSettings = {
  ignore: z.array(z.string()).optional().describe("Paths that a search leaves out, as in .gitignore."),
  rules: z
    .partialRecord(z.enum(Object.keys(RULES).sort()), z.enum(["error", "warning", "note", "off"]))
    .optional()
    .describe("How much each rule counts, by rule id."),
};
