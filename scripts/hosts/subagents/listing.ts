import { join } from "node:path";
import { firstLocation } from "../../providers/kinds.ts";
import { UnexpectedAnswer } from "../errors.ts";
import type { Launch } from "../launch.ts";
import type { Host } from "../locate.ts";
import { DONE } from "../model/protocol.ts";
import { withStandIn } from "../model/stand-in.ts";
import { prepareLaunch } from "../prepare.ts";
import { runSession } from "../session.ts";
import { type Workspace, withWorkspace, writeFiles } from "../workspace.ts";
import { type ListedSubagent, type SubagentDriver, subagentDriverFor } from "./drivers.ts";

const TIMEOUT_MS = 600_000;

export interface AgentFile {
  /** The file's name without its ending. */
  stem: string;
  content: string | Uint8Array;
  /** Hosts do not say which file an entry comes from. No entry may pass this test for two files. */
  isListedAs(entry: ListedSubagent): boolean;
}

/** Null if the file does not load; `stops-host` if the host does not start with it. */
export type SubagentStatus = ListedSubagent | null | "stops-host";

export function requireDriver({ provider }: Host): SubagentDriver {
  const driver = subagentDriverFor(provider.id);
  if (!driver) throw new Error(`${provider.id} has no subagents`);
  return driver;
}

/** Where in a workspace a subagent goes so that it loads unattended. */
export function subagentPath(host: Host, stem: string): string {
  const facts = host.provider.kinds.subagent;
  const location = facts && firstLocation(facts, requireDriver(host).scope ?? "project");
  if (!location?.files?.[0]) throw new Error(`${host.provider.id} has no folder for subagents`);
  return `${location.path}/${location.files[0].replace("**/", "").replace("*", () => stem)}`;
}

/** The subagents that the host offers to its model, built-in ones among them. None is started. */
export async function listSubagents(host: Host, workspace: Workspace): Promise<ListedSubagent[]> {
  const offered = await offeredIn(host, workspace);
  if (!offered) throw new UnexpectedAnswer("it asked its model nothing");
  return offered;
}

async function offeredIn(host: Host, workspace: Workspace): Promise<ListedSubagent[] | null> {
  const { requests } = await runSession(host, workspace, { input: "Say hello." });
  const request = requests.find(({ tools }) => tools.length > 0);
  return request ? requireDriver(host).listed(request) : null;
}

/** What becomes of each file, in their order. None is started. */
export function askWhichSubagentsLoad(host: Host, files: readonly AgentFile[]): Promise<SubagentStatus[]> {
  const { listInProjects, loadedNames } = requireDriver(host);
  return withWorkspace(async (workspace) => {
    for (const [index, { stem, content }] of files.entries()) {
      writeFiles(workspace, { [`${listInProjects ? `${index}/` : ""}${subagentPath(host, stem)}`]: content });
    }
    if (listInProjects) {
      const projects = files.map((_, index) => join(workspace.project, String(index)));
      const lists = await withLaunch(host, workspace, (launch) => listInProjects(launch, projects));
      const fates: SubagentStatus[] = [];
      for (const [index, { isListedAs }] of files.entries()) {
        const project = projects[index] ?? "";
        const list = lists[index] === undefined ? await offeredIn(host, { ...workspace, project }) : lists[index];
        fates.push(list ? (list.find(isListedAs) ?? null) : "stops-host");
      }
      return fates;
    }
    const offered = await listSubagents(host, workspace);
    const names = loadedNames ? await withLaunch(host, workspace, loadedNames) : [];
    const listed = [...offered, ...names.map((name) => ({ name, description: "" }))];
    return files.map(({ isListedAs }) => listed.find(isListedAs) ?? null);
  });
}

function withLaunch<Result>(
  host: Host,
  workspace: Workspace,
  use: (launch: Launch) => Promise<Result>,
): Promise<Result> {
  return withStandIn(
    () => DONE,
    ({ url }) => use(prepareLaunch(host, workspace, url, TIMEOUT_MS)),
  );
}
