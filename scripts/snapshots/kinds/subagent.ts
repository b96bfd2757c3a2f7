import type { SubagentFacts } from "../../providers/schema/subagent.ts";
import { describeDocument } from "../describe.ts";

export function describeSubagent(facts: SubagentFacts): string[] {
  return describeDocument(facts);
}
