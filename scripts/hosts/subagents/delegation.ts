import type { Host } from "../locate.ts";
import { DONE, type ModelRequest, type Script, type ToolCall } from "../model/protocol.ts";
import { runSession, type SessionOptions } from "../session.ts";
import { waitUntil } from "../wait.ts";
import type { Workspace } from "../workspace.ts";
import { requireDriver } from "./listing.ts";

export interface Errand {
  name: string;
  /** Text that is in this subagent's prompt and nowhere else, by which its requests are known. */
  marker: string;
  /** What the subagent's model does before it finishes. */
  calls?: ToolCall[];
}

/**
 * Has the model start each subagent in turn, and gives the requests that each made: none if it did not start.
 * This runs the subagents, so it is not for other people's files.
 */
export async function delegate(
  host: Host,
  workspace: Workspace,
  errands: readonly Errand[],
  options: Omit<SessionOptions, "input" | "script"> = {},
): Promise<{ parent: ModelRequest[]; subagents: ModelRequest[][] }> {
  const { wait, finish, ...driver } = requireDriver(host);
  const steps = errands.flatMap(({ name }) => [driver.delegate(name, "Do your work."), ...(wait ? [wait] : [])]);
  const parent: ModelRequest[] = [];
  const subagents = errands.map((): ModelRequest[] => []);
  const finished = new Set<number>();
  const script: Script = async (request) => {
    const text = JSON.stringify(request.body);
    const index = errands.findIndex(({ marker }) => text.includes(marker));
    const own = subagents[index];
    if (!own && request.tools.length === 0) return DONE;
    const turn = (own ?? parent).push(request) - 1;
    const call = own ? (errands[index]?.calls?.[turn] ?? finish) : steps[turn];
    if (own && !call) finished.add(index);
    // The host's own wait has a time limit, which a subagent on a busy machine can outlast.
    if (wait && call === wait) await waitUntil(() => finished.has((turn - 1) / 2));
    return call ? [call] : DONE;
  };
  await runSession(host, workspace, { ...options, input: "Hand out the work.", script });
  return { parent, subagents };
}
