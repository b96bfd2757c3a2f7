import { z } from "zod";
import { UnexpectedAnswer } from "../../../hosts/errors.ts";
import { skillsFolderOf } from "../../../hosts/listing.ts";
import type { Host } from "../../../hosts/locate.ts";
import { wordsOf } from "../../../hosts/model/protocol.ts";
import { runSession } from "../../../hosts/session.ts";
import { withWorkspace, writeFiles } from "../../../hosts/workspace.ts";
import { readCases, skillText } from "../case-files.ts";

const listingCase = z.strictObject({
  letter: z.string(),
  length: z.int(),
  copies: z.int().default(1),
  twoLines: z.boolean().default(false),
});

export type ListingCase = z.infer<typeof listingCase>;

export interface ListingObservation {
  /** How many of the skills the model is shown in each way. */
  whole?: number;
  shortened?: number;
  nameOnly?: number;
  absent?: number;
  /** For one shortened skill: how many letters are left, and what marks the cut. */
  kept?: number;
  ellipsis?: string;
}

/** For a host that leaves descriptions out unless told otherwise; those cases are recorded with this suffix too. */
export const OPTED_IN = "-opted-in";
const OPT_IN_ARGUMENTS: Record<string, string[]> = { codex: ["--disable", "omit_skill_descriptions"] };

export function listingCases(): [string, ListingCase][] {
  return readCases("listing", listingCase);
}

export async function observeListing(host: Host): Promise<Record<string, ListingObservation>> {
  const cases = listingCases();
  const groups = [
    cases.filter(([, { copies }]) => copies === 1),
    ...cases.filter(([, { copies }]) => copies > 1).map((one) => [one]),
  ];
  const optIn = OPT_IN_ARGUMENTS[host.provider.id];
  const observations: Record<string, ListingObservation> = {};
  for (const group of groups) {
    for (const [id, seen] of await shown(host, group, [])) observations[id] = seen;
    for (const [id, seen] of optIn ? await shown(host, group, optIn) : []) observations[id + OPTED_IN] = seen;
  }
  return observations;
}

function shown(
  host: Host,
  cases: [string, ListingCase][],
  extraArguments: string[],
): Promise<[string, ListingObservation][]> {
  const namesOf = (id: string, copies: number): string[] =>
    Array.from({ length: copies }, (_, copy) => `the-${id}-${copy}-skill`);
  return withWorkspace(async (workspace) => {
    // Some hosts show the model the project's folders, so a folder's name must not give away the skill's.
    for (const [index, [id, { letter, length, copies, twoLines }]] of cases.entries()) {
      const description = twoLines ? `|-${`\n  ${letter.repeat(length / 2)}`.repeat(2)}` : letter.repeat(length);
      for (const [copy, name] of namesOf(id, copies).entries()) {
        const file = `${skillsFolderOf(host.provider)}/f${index}-${copy}/SKILL.md`;
        writeFiles(workspace, { [file]: skillText(name, description) });
      }
    }
    const { requests } = await runSession(host, workspace, { input: "Say hello", extraArguments });
    const request = requests.find(({ tools }) => tools.length > 0);
    if (!request) throw new UnexpectedAnswer("it sent nothing to the model");
    const words = wordsOf(request);
    return cases.map(([id, one]) => [id, tally(words, namesOf(id, one.copies), one)]);
  });
}

function tally(words: string, names: string[], { letter, length }: ListingCase): ListingObservation {
  const seen: ListingObservation = {};
  for (const name of names) {
    // Between a name and its description there is only markup.
    const entry = new RegExp(
      `${name}(?:</?\\w+>|[\\s:)])*((?:${letter}\\s?){4,})[\\p{Cs}\\uFFFD]?(…|\\.\\.\\.)?`,
      "u",
    ).exec(words);
    const kept = [...(entry?.[1] ?? "").replace(/\s/g, "")].length;
    const missing = words.includes(name) ? "nameOnly" : "absent";
    const way = kept === 0 ? missing : kept === length ? "whole" : "shortened";
    seen[way] = (seen[way] ?? 0) + 1;
    if (way === "shortened" && names.length === 1) Object.assign(seen, { kept, ellipsis: entry?.[2] ?? "" });
  }
  return seen;
}
