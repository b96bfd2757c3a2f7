import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import type { Host } from "../../../hosts/locate.ts";
import { type Script, type ToolCall, wordsOf } from "../../../hosts/model/protocol.ts";
import { runSession } from "../../../hosts/session.ts";
import { withWorkspace, writeFiles } from "../../../hosts/workspace.ts";
import { firstLocation } from "../../../providers/kinds.ts";
import type { HookFamily, HooksFacts } from "../../../providers/schema/hooks.ts";
import { APPROVALS } from "../settings/probe.ts";
import { MOMENTS, type Moment } from "./cases.ts";

/** A project whose hooks do what the model's script last told them to. */
export interface Bench {
  project: string;
  /** The folder in which the host is started. */
  start: string;
  /** Sets the shell commands that the event's hook runs the next time, and only then. `$kept` is a folder for records. */
  answer(moment: Moment, commands: string): void;
  /** A record that a hook or a command left in `$kept`. */
  kept(name: string): string | undefined;
}

export interface BenchOptions {
  /** More hooks, each a line of shell, by event. */
  beside?: Partial<Record<Moment, { command: string; seconds?: number; async?: boolean }[]>>;
  startIn?: string;
}

/** Some of a session's tool calls, and what to make of all that the model was told. */
export interface Part<Seen> {
  steps: (() => ToolCall[])[];
  result(told: string): Record<string, Seen>;
}

export const PROMPT = "Say hello";

const HOOK = `kept=$(dirname "$0")/kept
next=$(dirname "$0")/next-$1
if [ -f "$next" ]; then mv "$next" "$next.taken"; . "$next.taken"; else cat > /dev/null; fi
`;

export function eventAt({ events }: HookFamily, moment: Moment): string {
  return events.flatMap(({ names }) => Object.entries(names)).find(([, one]) => one === moment)?.[0] ?? "";
}

/** Runs one session. `plan` gives the model's script, and what to make of all that the model was told. */
export function onBench<Result>(
  host: Host,
  family: HookFamily,
  { beside = {}, startIn = "" }: BenchOptions,
  plan: (bench: Bench) => { script: Script; result(told: string): Result },
): Promise<Result> {
  return withWorkspace(async (workspace) => {
    const facts = host.provider.kinds.hooks as HooksFacts;
    const own = (name: string): string => join(workspace.home, "probe", name);
    const perSecond = facts.timeout?.unit === "milliseconds" ? 1000 : 1;
    const hooks = MOMENTS.map((moment) => {
      const handlers = [{ command: `sh ${own("hook.sh")} ${moment}` }, ...(beside[moment] ?? [])].map(
        ({ seconds = 120, ...handler }) => ({ type: "command", ...handler, timeout: seconds * perSecond }),
      );
      return [eventAt(family, moment), [{ hooks: handlers }]];
    });
    const { path = "", files } = firstLocation(facts, "project") ?? {};
    const { files: approvals, flags = [] } = APPROVALS[host.provider.id]?.(workspace.project) ?? {};
    writeFiles(workspace, {
      ...approvals,
      "~/probe/hook.sh": HOOK,
      [posix.join(path, files ? "probe.json" : "")]: JSON.stringify({ hooks: Object.fromEntries(hooks) }),
    });
    for (const folder of [own("kept"), join(workspace.project, startIn, "deeper")])
      mkdirSync(folder, { recursive: true });
    const { script, result } = plan({
      project: workspace.project,
      start: join(workspace.project, startIn),
      answer: (moment, commands) => writeFiles(workspace, { [`~/probe/next-${moment}`]: commands }),
      kept: (name) => (existsSync(own(`kept/${name}`)) ? readFileSync(own(`kept/${name}`), "utf8") : undefined),
    });
    const { requests } = await runSession(
      host,
      { ...workspace, project: join(workspace.project, startIn) },
      { input: PROMPT, script, timeoutMs: 900_000, extraArguments: flags },
    );
    return result(requests.flatMap((request) => (request.tools.length > 0 ? wordsOf(request) : [])).join("\n"));
  });
}
