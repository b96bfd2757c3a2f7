import { z } from "zod";
import { listFileCommands, typeCommand } from "../../../hosts/commands.ts";
import { driverFor } from "../../../hosts/drivers/index.ts";
import { skillsFolderOf } from "../../../hosts/listing.ts";
import type { Host } from "../../../hosts/locate.ts";
import { DONE, type ModelRequest, wordsOf } from "../../../hosts/model/protocol.ts";
import { withStandIn } from "../../../hosts/model/stand-in.ts";
import { DEFAULT_TIMEOUT_MS, prepareLaunch } from "../../../hosts/prepare.ts";
import { activation, inTurn, runSession } from "../../../hosts/session.ts";
import { subagentDriverFor } from "../../../hosts/subagents/drivers.ts";
import { subagentPath } from "../../../hosts/subagents/listing.ts";
import { pathIn, type Workspace, withWorkspace, writeFiles } from "../../../hosts/workspace.ts";
import { readCases, skillText } from "../case-files.ts";

const names = z.array(z.string()).default([]);
const hostCases = z.strictObject({
  listsSkills: z.boolean().default(false),
  more: names,
  typed: z.strictObject({ skill: names, command: names }).prefault({}),
  subagents: names,
});
type HostCases = z.infer<typeof hostCases>;

/** Lists of names. A case that ends in `-wins` has those for which the file, and not the host's own, was taken. */
export type NameObservations = Record<string, string[]>;

const OURS = "From a file";
const bodyOf = (name: string): string => `Body of ${name} here.`;
const sorted = (some: string[]): string[] => [...new Set(some)].sort();
const mentions = (requests: ModelRequest[], text: string): boolean =>
  requests.some((request) => wordsOf(request).includes(text));

export async function observeNames(host: Host): Promise<NameObservations> {
  const cases = new Map(readCases("names", hostCases)).get(host.provider.id) ?? hostCases.parse({});
  const own = await withWorkspace((workspace) => ownNames(host, workspace, cases));
  const tried = sorted([...own.commands, ...own.aliases, ...own.skills, ...cases.more]);
  return {
    ...own,
    ...(await withWorkspace((workspace) => observeSkills(host, workspace, tried, cases))),
    ...(await withWorkspace((workspace) => observeCommands(host, workspace, tried, cases))),
  };
}

async function ownNames(
  host: Host,
  workspace: Workspace,
  { listsSkills }: HostCases,
): Promise<Record<"commands" | "aliases" | "skills", string[]>> {
  const { listCommands, listSkills } = driverFor(host.provider.id);
  const [commands, skills] = await withStandIn(
    () => DONE,
    async ({ url }) => {
      const launch = prepareLaunch(host, workspace, url, DEFAULT_TIMEOUT_MS);
      return [(await listCommands?.(launch)) ?? [], listsSkills ? await listSkills(launch) : []] as const;
    },
  );
  return {
    commands: sorted(commands.map(({ name }) => name).filter((name) => !name.startsWith("_"))),
    aliases: sorted(commands.flatMap(({ aliases = [] }) => aliases)),
    skills: sorted(skills.map(({ name }) => name)),
  };
}

/** The names for which the host's list of commands shows the file, where it has such a list. */
async function listedAsOurs(host: Host, workspace: Workspace): Promise<string[]> {
  if (!driverFor(host.provider.id).listCommands) return [];
  const listed = (await listFileCommands(host, workspace)) ?? [];
  return sorted(listed.filter(({ description }) => description?.includes(OURS)).map(({ name }) => name));
}

async function observeSkills(
  host: Host,
  workspace: Workspace,
  tried: string[],
  { typed, subagents }: HostCases,
): Promise<NameObservations> {
  const fileOf = (folder: string): string => `${skillsFolderOf(host.provider)}/${folder}/SKILL.md`;
  for (const name of tried)
    writeFiles(workspace, { [fileOf(name)]: skillText(name, `${OURS} ${name}.`, bodyOf(name)) });
  const calledAs = { "by-folder": "other-name", "other-folder": "by-name", sorter: "sorter" };
  for (const [folder, name] of Object.entries(calledAs)) {
    writeFiles(workspace, { [fileOf(folder)]: skillText(name, "Sorts notes", bodyOf(folder)) });
  }
  for (const [index, name] of subagents.entries()) {
    const path = subagentPath(host, name.toLowerCase() === name ? name : `agent-${index}`);
    writeFiles(workspace, { [path]: subagentText(path, name) });
  }

  // Where the model reads a skill's file, no name is resolved.
  const calls = driverFor(host.provider.id).calls.skill
    ? { "by-folder": "by-folder", "by-name": "other-folder", "notes:sorter": "sorter" }
    : {};
  const script = inTurn(
    ...Object.entries(calls).map(([name, folder]) => [activation(host, name, pathIn(workspace, fileOf(folder)))]),
  );
  const { requests } = await runSession(host, workspace, { input: "Say hello", script });
  const first = requests.find(({ tools }) => tools.length > 0);
  const agents = (first && subagentDriverFor(host.provider.id)?.listed(first)) ?? [];
  const typedWins: string[] = [];
  for (const skill of typed.skill) {
    const session = await runSession(host, workspace, { input: { skill, words: ["now"] } });
    if (mentions(session.requests, bodyOf(skill))) typedWins.push(skill);
  }
  return {
    "model-calls": Object.entries(calls).flatMap(([name, folder]) => (mentions(requests, bodyOf(folder)) ? name : [])),
    "skill-offered": tried.filter((name) => mentions(requests, `${OURS} ${name}.`)),
    "skill-listed-wins": await listedAsOurs(host, workspace),
    "skill-typed-wins": typedWins,
    "subagent-wins": sorted(agents.filter(({ description }) => description.includes(OURS)).map(({ name }) => name)),
    "subagent-own": sorted(agents.filter(({ description }) => !description.includes(OURS)).map(({ name }) => name)),
  };
}

function subagentText(path: string, name: string): string {
  return path.endsWith(".toml")
    ? `name = "${name}"\ndescription = "${OURS}, as a subagent"\ndeveloper_instructions = "Go."\n`
    : skillText(name, `${OURS}, as a subagent`);
}

async function observeCommands(
  host: Host,
  workspace: Workspace,
  tried: string[],
  { typed }: HostCases,
): Promise<NameObservations> {
  const location = host.provider.kinds.command?.locations.find(({ scope }) => scope === "project");
  if (!location || typed.command.length === 0) return {};
  for (const name of [...tried, ...typed.command]) {
    const file = location.files?.[0]?.replace("**/", "").replace("*", name) ?? "";
    writeFiles(workspace, {
      [`${location.path}/${file}`]: file.endsWith(".toml")
        ? `description = "${OURS}"\nprompt = "${bodyOf(name)}"\n`
        : `---\ndescription: ${OURS}\n---\n${bodyOf(name)}\n`,
    });
  }
  const typedWins: string[] = [];
  for (const name of typed.command) {
    if (mentions(await typeCommand(host, workspace, name, ["now"]), bodyOf(name))) typedWins.push(name);
  }
  return { "command-listed-wins": await listedAsOurs(host, workspace), "command-typed-wins": typedWins };
}
