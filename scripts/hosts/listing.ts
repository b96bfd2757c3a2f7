import { once } from "node:events";
import { mkdirSync, readdirSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { dirname, join } from "node:path";
import type { Provider } from "../providers/schema/provider.ts";
import type { ListedSkill } from "./drivers/driver.ts";
import { driverFor } from "./drivers/index.ts";
import { UnexpectedAnswer } from "./errors.ts";
import type { Host } from "./locate.ts";
import { DEFAULT_TIMEOUT_MS, prepareLaunch } from "./prepare.ts";
import { pathIn, type Workspace, withWorkspace, writeFiles } from "./workspace.ts";

export type LoadedSkill = Omit<ListedSkill, "path">;

const CONTROL = { name: "portability-control", description: "Shows that the list of skills was understood." };

/** Where in a project a new skill goes. */
export function skillsFolderOf(provider: Provider): string {
  const location = provider.kinds.skill?.locations.find(({ scope }) => scope === "project");
  if (!location) throw new Error(`${provider.id} has no project folder for skills`);
  return location.path;
}

/** Every skill that the host finds in a workspace, its built-in ones included. */
export async function listSkills(
  host: Host,
  workspace: Workspace,
  timeoutMs: number = DEFAULT_TIMEOUT_MS,
): Promise<ListedSkill[]> {
  // Some hosts want a model's address even to list. This one is ours, and has no model.
  const server = createServer((_, response) => response.writeHead(400).end()).listen(0, "127.0.0.1");
  await once(server, "listening");
  try {
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    return await driverFor(host.provider.id).listSkills(prepareLaunch(host, workspace, url, timeoutMs));
  } finally {
    server.close().closeAllConnections();
  }
}

/**
 * Which of the skill folders that `write` puts under `root` the host loads, by folder name; null if it does not.
 * Hosts keep one skill of each name, so the names must differ.
 */
export function askWhichLoad(
  host: Host,
  write: (root: string) => void,
  timeoutMs: number = DEFAULT_TIMEOUT_MS,
): Promise<Map<string, LoadedSkill | null>> {
  return withWorkspace(async (workspace) => {
    const skillsFolder = skillsFolderOf(host.provider);
    const root = pathIn(workspace, skillsFolder);
    mkdirSync(root, { recursive: true });
    write(root);
    const folders = readdirSync(root).sort();
    const control = `---\nname: ${CONTROL.name}\ndescription: ${CONTROL.description}\n---\nDo nothing.\n`;
    writeFiles(workspace, { [`${skillsFolder}/${CONTROL.name}/SKILL.md`]: control });

    const listed = await listSkills(host, workspace, timeoutMs);
    const loadedFrom = (folder: string): LoadedSkill | null => {
      const skill = listed.find(({ path }) => [path, dirname(path)].includes(join(root, folder)));
      return skill ? { name: skill.name, description: skill.description } : null;
    };
    if (loadedFrom(CONTROL.name)?.description !== CONTROL.description) {
      throw new UnexpectedAnswer("its list lacks a skill that is known to be good, so nothing follows from it");
    }
    return new Map(folders.map((folder) => [folder, loadedFrom(folder)]));
  });
}
