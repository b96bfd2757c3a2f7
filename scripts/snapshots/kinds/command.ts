import type { CommandFacts } from "../../providers/schema/command.ts";
import { describeDocument } from "../describe.ts";

export function describeCommand(facts: CommandFacts): string[] {
  return describeDocument(facts);
}
