import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { driverFor } from "../../../hosts/drivers/index.ts";
import type { Host } from "../../../hosts/locate.ts";
import { inTurn, runSession, type Session } from "../../../hosts/session.ts";
import { waitUntil } from "../../../hosts/wait.ts";
import { type Files, type Workspace, withWorkspace, writeFiles } from "../../../hosts/workspace.ts";
import { groupBy } from "../../../util/values.ts";
import { mcpTestServerFiles } from "../mcp-test-server.ts";
import { type Contact, withRemoteServer } from "./remote-server.ts";

/** What the settings under test made a host do. */
export interface Trace {
  /** The hooks that ran, by name: how often, what they were given on their input, and their `key=value` arguments. */
  fired: Map<string, { times: number; input: string; values: Record<string, string> }>;
  contacts: Map<string, Contact>;
  /** Whether the host got as far as asking its model. */
  started: boolean;
  session: Session;
}

export interface ProbeOptions {
  /** The subfolder of the project in which the host is started. */
  startIn?: string | undefined;
  /** The servers and hooks that should run, by name. The session waits for them, as a host may run them in the background. */
  awaited?: { servers: string[]; hooks: string[] };
  /** Runs once the files are written, before the host starts. */
  prepare?(workspace: Workspace): unknown;
}

// Each record is renamed into place, so that it is whole whenever the process is ended.
const HOOK = `name=$1; shift
own=$(dirname "$0")
cat > "$own/draft-$$" && mv "$own/draft-$$" "$own/input/$name"
printf '%s\\n' ran "$@" > "$own/draft-$$" && mv "$own/draft-$$" "$own/fired/$name.$$"
`;

const SERVER = `name=$1; shift
own=$(dirname "$0")
{ printf '%s\\n' "$@" "folder=$PWD"; env | grep '^PROBE_'; } > "$own/draft-$$"
mv "$own/draft-$$" "$own/started/$name"
exec '${process.execPath}' "$own/mcp-server.cjs"
`;

const PLUGIN_MANIFEST = "plugin/.claude-plugin/plugin.json";

/** A server that is not awaited can only show by coming, so the model also waits until none has come for this long. */
const QUIET_MS = 1500;

/** Qwen Code gives up on a remote server after five seconds, which its own start can use up on a busy machine. */
function withPatience({ provider }: Host, text: string): string {
  return provider.id === "qwen-code"
    ? text.replace(/"(?:httpUrl|url)": ?"@URL@/g, '"discoveryTimeoutMs":120000,$&')
    : text;
}

/** What stands in for the person who would trust the project and approve its hooks. */
export const APPROVALS: Record<string, (project: string) => { files: Record<string, string>; flags?: string[] }> = {
  codex: (project) => ({
    files: { "~/.codex/config.toml": `projects.${JSON.stringify(project)}.trust_level = "trusted"\n` },
    flags: ["--dangerously-bypass-hook-trust"],
  }),
  copilot: (project) => ({ files: { "~/.copilot/config.json": JSON.stringify({ trustedFolders: [project] }) } }),
};

/**
 * Runs one session, in which the model runs one shell command and PROBE_VALUE is `set`. In the files' text,
 * `sh @HOOK@ name` is a hook, `sh @SERVER@ name` a stdio server, and `@URL@/http/name` and `@URL@/sse/name` are remote
 * ones. Files below `plugin/` are loaded as a Claude Code plugin.
 */
export function probe(host: Host, files: Record<string, string>, options: ProbeOptions = {}): Promise<Trace> {
  return withRemoteServer((url, contacts) =>
    withWorkspace(async (workspace) => {
      const own = (name: string): string => join(workspace.home, "probe", name);
      const project = join(workspace.project, options.startIn ?? "");
      for (const folder of [project, ...["fired", "input", "started"].map(own)]) mkdirSync(folder, { recursive: true });
      const { files: approvals = {}, flags = [] } = APPROVALS[host.provider.id]?.(workspace.project) ?? {};
      const filled: Files = { ...approvals };
      for (const [path, text] of Object.entries(files)) {
        const named = path === PLUGIN_MANIFEST ? text.replace("{", '{"name":"probe",') : text;
        filled[path] = `${approvals[path] ?? ""}${withPatience(host, named)}`
          .replaceAll("@HOOK@", own("hook.sh"))
          .replaceAll("@SERVER@", own("server.sh"))
          .replaceAll("@URL@", url);
      }
      writeFiles(workspace, {
        "~/probe/hook.sh": HOOK,
        "~/probe/server.sh": SERVER,
        "~/probe/mcp-server.cjs": mcpTestServerFiles(workspace)["~/mcp-server.cjs"] ?? "",
        ...filled,
      });
      await options.prepare?.(workspace);

      const hasServers = Object.values(files).some((text) => /@SERVER@|@URL@/.test(text));
      const { servers = [], hooks = [] } = options.awaited ?? {};
      const reached = (): string[] => [...contacts.keys(), ...readdirSync(own("started"))];
      const runs = (): Map<string, string[]> =>
        groupBy(readdirSync(own("fired")), (file) => file.replace(/\.\d+$/, ""));
      const beforeReplies = async (): Promise<void> => {
        await waitUntil(() => servers.every((name) => reached().includes(name)));
        for (let known = hasServers ? -1 : 0; known < reached().length; ) {
          known = reached().length;
          await setTimeout(QUIET_MS);
        }
      };
      const session = await runSession(
        host,
        { ...workspace, project },
        {
          input: "Say hello",
          script: inTurn([driverFor(host.provider.id).calls.shell("echo hello")]),
          beforeReplies,
          afterExit: () => waitUntil(() => hooks.every((name) => runs().has(name))),
          timeoutMs: 300_000,
          extraArguments: [...flags, ...(PLUGIN_MANIFEST in files ? ["--plugin-dir", "plugin"] : [])],
          env: { PROBE_VALUE: "set" },
        },
      );

      const read = (path: string): string =>
        readFileSync(own(path), "utf8").replaceAll(workspace.project, "PROJECT").replaceAll(workspace.home, "HOME");
      for (const name of readdirSync(own("started"))) {
        contacts.set(name, { by: "stdio", values: valuesIn(read(`started/${name}`)) });
      }
      const fired = [...runs()].map(([name, files]) => {
        const values = valuesIn(files.map((file) => read(`fired/${file}`)).join(""));
        return [name, { times: files.length, input: read(`input/${name}`), values }] as const;
      });
      return { fired: new Map(fired), contacts, started: session.requests.length > 0, session };
    }),
  );
}

function valuesIn(lines: string): Record<string, string> {
  return Object.fromEntries(Array.from(lines.matchAll(/^([\w-]+)=(.+)$/gm), ([, key, value]) => [key, value]));
}
