import { driverFor } from "./drivers/index.ts";
import type { Environment } from "./environment.ts";
import { type Exit, runToExit } from "./launch.ts";
import type { Host } from "./locate.ts";
import { type ModelRequest, type Reply, type Script, toolResultsOf } from "./model/protocol.ts";
import { withStandIn } from "./model/stand-in.ts";
import { DEFAULT_TIMEOUT_MS, prepareLaunch } from "./prepare.ts";
import type { Workspace } from "./workspace.ts";

export interface SessionOptions {
  /** What the user types: a prompt, or a skill's command in the host's own spelling. */
  input: string | { skill: string; words: string[] };
  /** Left out, the model answers everything with "Done." */
  script?: Script;
  extraArguments?: string[];
  env?: Environment;
  timeoutMs?: number;
}

export interface Session extends Exit {
  requests: ModelRequest[];
}

/**
 * Runs one non-interactive session against the stand-in model. Tool calls are approved, and the host does what the
 * workspace tells it to (hooks, MCP servers, inline shell), so this is not for other people's files.
 */
export function runSession(host: Host, workspace: Workspace, options: SessionOptions): Promise<Session> {
  const { input, script = () => "Done.", extraArguments = [], env, timeoutMs = DEFAULT_TIMEOUT_MS } = options;
  const driver = driverFor(host.provider.id);
  const args =
    typeof input === "string"
      ? driver.promptArguments(input)
      : (driver.invocationArguments?.(input.skill, input.words) ??
        driver.promptArguments([`/${input.skill}`, ...input.words].join(" ")));
  return withStandIn(script, async ({ url, requests }) => {
    const prepared = prepareLaunch(host, workspace, url, timeoutMs);
    const launch = { ...prepared, env: { ...prepared.env, ...env } };
    if (driver.signInArguments) await runToExit(launch, driver.signInArguments(url));
    return { ...(await runToExit(launch, [...args, ...extraArguments])), requests };
  });
}

/**
 * A script that gives each reply in turn and then "Done."; a step may be computed from the tool results so far.
 * Requests that offer no tools, such as for a title, use up no step.
 */
export function inTurn(...steps: (Reply | ((results: string[], request: ModelRequest) => Reply))[]): Script {
  let next = 0;
  return (request) => {
    const step = (request.tools.length > 0 && steps[next++]) || "Done.";
    return typeof step === "function" ? step(toolResultsOf(request), request) : step;
  };
}
