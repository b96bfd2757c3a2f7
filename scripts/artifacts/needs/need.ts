import type { Provider } from "../../providers/schema/provider.ts";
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
  /** Of what is host-specific, the providers that have it. */
  owners?: readonly Provider[];
}
