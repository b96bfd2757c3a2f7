import { mkdirSync, symlinkSync } from "node:fs";
import { dirname } from "node:path";
import { z } from "zod";
import { listSkills, skillsFolderOf } from "../../../hosts/listing.ts";
import type { Host } from "../../../hosts/locate.ts";
import { pathIn, withWorkspace, writeFiles } from "../../../hosts/workspace.ts";
import { bundledRegistry } from "../../../providers/bundled.ts";
import { readCases, skillText } from "../case-files.ts";

const discoveryCase = z.strictObject({
  /** The folders that each hold a copy of the skill. */
  at: z.array(z.string()),
  /** The folder of another skill, which is not counted. */
  beside: z.string().optional(),
  linkedFrom: z.string().optional(),
});

/** How many copies the host lists. */
export type DiscoveryObservation = number;

export function discoveryCases(): [string, z.infer<typeof discoveryCase>][] {
  const locations = bundledRegistry()
    .runnable.flatMap(({ kinds }) => kinds.skill?.locations ?? [])
    .filter(({ scope }) => scope !== "plugin");
  const named = locations.map(({ path }, index): [string, { at: string[] }] => [path, { at: [`${path}/at-${index}`] }]);
  return [...new Map([...readCases("discovery", discoveryCase), ...named])];
}

export function observeDiscovery(host: Host): Promise<Record<string, DiscoveryObservation>> {
  const own = (path: string): string => path.replace("{skills}", skillsFolderOf(host.provider));
  const cases = discoveryCases();
  return withWorkspace(async (workspace) => {
    for (const [index, [id, { at, beside, linkedFrom }]] of cases.entries()) {
      const text = skillText(`found-${index}`, `Case ${id}`);
      for (const folder of at) writeFiles(workspace, { [`${own(folder)}/SKILL.md`]: text });
      if (beside) writeFiles(workspace, { [`${own(beside)}/SKILL.md`]: skillText(`beside-${index}`, "Holds another") });
      if (!linkedFrom) continue;
      const link = pathIn(workspace, own(linkedFrom));
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(pathIn(workspace, at[0] ?? ""), link);
    }
    const listed = await listSkills(host, workspace);
    const copiesOf = (id: string): number => listed.filter(({ description }) => description === `Case ${id}`).length;
    return Object.fromEntries(cases.map(([id]) => [id, copiesOf(id)]));
  });
}
