import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { driverFor } from "../../../hosts/drivers/index.ts";
import type { Host } from "../../../hosts/locate.ts";
import type { Script } from "../../../hosts/model/protocol.ts";
import { inTurn, runSession, type Session } from "../../../hosts/session.ts";
import { type Files, type Workspace, withWorkspace, writeFiles } from "../../../hosts/workspace.ts";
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
  /** Runs once the files are written, before the host starts. */
  prepare?(workspace: Workspace): unknown;
}

const HOOK = `name=$1; shift
cat > "$(dirname "$0")/input/$name"
printf '%s\\n' ran "$@" >> "$(dirname "$0")/fired/$name"
`;

const SERVER = `name=$1; shift
{ printf '%s\\n' "$@" "folder=$PWD"; env | grep '^PROBE_'; } > "$(dirname "$0")/started/$name"
exec '${process.execPath}' "$(dirname "$0")/mcp-server.cjs"
`;

const PLUGIN_MANIFEST = "plugin/.claude-plugin/plugin.json";

/** Some hosts start servers in the background, so the model waits until none has come for this long. */
const QUIET_MS = 1500;

/** What stands in for the person who would trust the project and approve its hooks. */
const APPROVALS: Record<string, (project: string) => { files: Record<string, string>; flags?: string[] }> = {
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
        filled[path] = `${approvals[path] ?? ""}${named}`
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
      const turns = inTurn([driverFor(host.provider.id).calls.shell("echo hello")]);
      let seen = hasServers ? -1 : 0;
      const count = (): number => contacts.size + readdirSync(own("started")).length;
      const script: Script = async (request) => {
        while (seen < count()) {
          seen = count();
          await setTimeout(QUIET_MS);
        }
        return turns(request);
      };
      const session = await runSession(
        host,
        { ...workspace, project },
        {
          input: "Say hello",
          script,
          extraArguments: [...flags, ...(PLUGIN_MANIFEST in files ? ["--plugin-dir", "plugin"] : [])],
          env: { PROBE_VALUE: "set" },
        },
      );

      const read = (path: string): string =>
        readFileSync(own(path), "utf8").replaceAll(workspace.project, "PROJECT").replaceAll(workspace.home, "HOME");
      for (const name of readdirSync(own("started"))) {
        contacts.set(name, { by: "stdio", values: valuesIn(read(`started/${name}`)) });
      }
      const fired = readdirSync(own("fired")).map((name) => {
        const lines = read(`fired/${name}`);
        const times = lines.match(/^ran$/gm)?.length ?? 0;
        return [name, { times, input: read(`input/${name}`), values: valuesIn(lines) }] as const;
      });
      return { fired: new Map(fired), contacts, started: session.requests.length > 0, session };
    }),
  );
}

function valuesIn(lines: string): Record<string, string> {
  return Object.fromEntries(Array.from(lines.matchAll(/^([\w-]+)=(.+)$/gm), ([, key, value]) => [key, value]));
}
