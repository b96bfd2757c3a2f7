import type { InstructionsFacts } from "../../providers/schema/instructions.ts";
import { describeDocument } from "../describe.ts";

export function describeInstructions(facts: InstructionsFacts): string[] {
  return describeDocument(facts);
}
