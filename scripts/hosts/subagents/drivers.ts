import { type Launch, runToExit } from "../launch.ts";
import { type ModelRequest, type ToolCall, wordsOf } from "../model/protocol.ts";
import { listInProjects, type ProjectList } from "./opencode-server.ts";

export interface ListedSubagent {
  name: string;
  description: string;
}

/** How one host tells its model of the subagents, and how the model starts one. */
export interface SubagentDriver {
  /** Where a file loads with nobody there to approve it, if that is not the project. */
  scope?: "user";
  /** Built-in ones are among them. */
  listed(request: ModelRequest): ListedSubagent[];
  /** The names of all that loaded, where some are kept from the model. */
  loadedNames?(launch: Launch): Promise<string[]>;
  /** For a host that one bad file stops: what it loads in each of many projects. */
  listInProjects?(launch: Launch, projects: string[]): Promise<ProjectList[]>;
  /** The arguments that load a plugin from a folder. */
  pluginArguments?(folder: string): string[];
  delegate(name: string, task: string): ToolCall;
  /** Where delegating returns at once: the call that waits for the subagent. */
  wait?: ToolCall;
  /** Where text does not end a subagent's work: the call that does. */
  finish?: ToolCall;
}

const LABEL = "Do the task";

const DRIVERS: Record<string, SubagentDriver> = {
  "claude-code": {
    pluginArguments: (folder) => ["--plugin-dir", folder],
    listed: (request) =>
      entries(after("Available agent types", wordsOf(request)), /^- ([^\n:]*\n?): (.*?) \(Tools: [^\n]*\)$/gms),
    delegate: (name, prompt) => ({
      name: "Agent",
      input: { subagent_type: name, description: LABEL, prompt, run_in_background: false },
    }),
  },
  cline: {
    listed: ({ tools }) => tools.flatMap((tool) => entries(tool.description, /^Use the "(.*?)" subagent: (.*)/gs)),
    delegate: (name, prompt) => ({
      name: `subagent_${name.toLowerCase().replace(/[^a-z0-9]+/g, "_")}`,
      input: { prompt },
    }),
  },
  codex: {
    listed: ({ tools }) => {
      const spawn = tools.find(({ name }) => name === "spawn_agent");
      const text = JSON.parse(
        /"(?:[^"\\]|\\.)*Available roles:(?:[^"\\]|\\.)*"/.exec(JSON.stringify(spawn))?.[0] ?? '""',
      );
      return entries(text, /^([^\n]*): \{\n(.*?)(?:\n- This role's [^\n]*)*\n\}$/gms);
    },
    delegate: (name, message) => ({
      name: "spawn_agent",
      namespace: "collaboration",
      input: {
        agent_type: name,
        task_name: name.toLowerCase().replace(/[^a-z0-9]+/g, "_"),
        message,
        fork_turns: "none",
      },
    }),
    wait: { name: "wait_agent", namespace: "collaboration", input: { timeout_ms: 10_000 } },
  },
  copilot: {
    listed: (request) => entries(after("User-provided custom agents:", toolText(request, "task")), BOLD_ENTRY),
    async loadedNames(launch) {
      const { stderr } = await runToExit(launch, ["--agent", "no-such-agent", "-p", "Hello."]);
      return /, available: (.*)/s.exec(stderr)?.[1]?.trimEnd().split(", ") ?? [];
    },
    delegate: (name, prompt) => ({
      name: "task",
      input: { agent_type: name, name, description: LABEL, prompt, mode: "sync" },
    }),
  },
  "gemini-cli": {
    scope: "user",
    listed: (request) =>
      entries(wordsOf(request), /^- ([\w-]+) -> (.*?)(?=\n- [\w-]+ -> |\n\nRemember that the closest)/gms),
    delegate: (name, prompt) => ({ name: "invoke_agent", input: { agent_name: name, prompt } }),
    finish: { name: "complete_task", input: { result: "Done." } },
  },
  opencode: {
    listInProjects,
    listed: (request) =>
      entries(after("Available agent types", toolText(request, "task")), /\n- ([^\n]+?): (.*?)(?=\n- [^\n]+?: |$)/gs),
    delegate: (name, prompt) => ({ name: "task", input: { subagent_type: name, description: LABEL, prompt } }),
  },
  "qwen-code": {
    listed: (request) => entries(after("Available agent types", toolText(request, "agent")), BOLD_ENTRY),
    delegate: (name, prompt) => ({
      name: "agent",
      input: { subagent_type: name, description: LABEL, prompt, run_in_background: false },
    }),
  },
};

const BOLD_ENTRY = /\n- \*\*([^\n]*?)\*\*: ?(.*?)(?=\n- \*\*[^\n]*?\*\*:|$)/gs;

/** Undefined for a host that has no subagents. */
export function subagentDriverFor(id: string): SubagentDriver | undefined {
  return DRIVERS[id];
}

function toolText({ tools }: ModelRequest, tool: string): string {
  return tools.find(({ name }) => name === tool)?.description ?? "";
}

function after(heading: string, text: string): string {
  const start = text.indexOf(heading);
  return start < 0 ? "" : text.slice(start + heading.length);
}

function entries(text: string, entry: RegExp): ListedSubagent[] {
  return [...text.matchAll(entry)].map(([, name = "", description = ""]) => ({ name, description }));
}
