import type { HooksFacts } from "../../providers/schema/hooks.ts";
import { describeLocations } from "../describe.ts";

export function describeHooks(facts: HooksFacts): string[] {
  return describeLocations(facts.locations);
}
