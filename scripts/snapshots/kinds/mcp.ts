import type { McpFacts } from "../../providers/schema/mcp.ts";
import { describeLocations } from "../describe.ts";

export function describeMcp(facts: McpFacts): string[] {
  return describeLocations(facts.locations);
}
