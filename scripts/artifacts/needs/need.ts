import type { Provider } from "../../providers/schema/provider.ts";
import type { Span } from "../page.ts";
import type { Position } from "../source.ts";

/** What a file can ask for in plain words. These ids are printed in JSON. */
export const STATED_NEEDS = [
  "subagent",
  "web-search",
  "web-fetch",
  "mcp",
  "skill",
  "host-specific",
  "network",
  "outside-write",
] as const;

export type StatedNeedName = (typeof STATED_NEEDS)[number];

/** One place where a file asks for something that not every host has. */
export interface StatedNeed {
  name: StatedNeedName;
  /** Which server, skill, command, folder or program, where the text says. */
  item: string | undefined;
  at: Position;
  /** False where the text makes it optional, or says how to go on without it. */
  isRequired: boolean;
  /** Set where the latter is the reason. */
  hasFallback?: boolean;
  /** Set where a check of tool names or placeholders reports this very place. */
  isSyntax?: boolean;
  /** Of what is host-specific, the providers that have it. */
  owners?: readonly Provider[];
}

/** Words in the body that would be a need, unless their context makes them a mere mention. */
export interface NeedCandidate extends Span, Pick<StatedNeed, "name" | "owners"> {
  item?: string | undefined;
  /** Set where the words alone show that the file can do without it. */
  isOptional?: boolean;
}
