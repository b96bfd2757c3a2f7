import type { RuleFacts } from "../../providers/schema/rule.ts";
import { describeDocument } from "../describe.ts";

export function describeRule(facts: RuleFacts): string[] {
  return describeDocument(facts);
}
