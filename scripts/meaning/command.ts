import type { CommandFacts } from "../providers/schema/command.ts";

/** The fields without which a provider does not take a file for a command. */
export function markerFields({ fields }: CommandFacts): Record<string, unknown> {
  const markers = Object.entries(fields).filter(
    ([, { when, checks }]) => when && checks.some(({ must }) => must === "exist"),
  );
  return Object.fromEntries(markers.map(([key, { when }]) => [key, when?.[0]]));
}
