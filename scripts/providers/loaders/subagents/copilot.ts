import { code } from "../../../util/prose.ts";
import { isMap } from "../../../util/values.ts";
import { decodeUtf8, isPlainUtf8 } from "../decode.ts";
import { type Loader, type ReadProblem, unread } from "../reading.ts";
import { copilot as skillLoader } from "../skills/copilot.ts";
import { type Fields, stringOrEmpty } from "../values.ts";
import { fieldFault, isTextList, overSize, withProblems } from "./faults.ts";

const MAX_FILE_BYTES = 1024 * 1024;
const EVENTS = new Set(
  `sessionStart sessionEnd userPromptSubmitted userPromptSubmit userPromptTransformed preToolUse permissionRequest
  postToolUse postToolUseFailure preCompact subagentStart subagentStop agentStop stop errorOccurred notification`
    .toLowerCase()
    .split(/\s+/),
);

export const copilot: Loader = {
  read(bytes) {
    if (!isPlainUtf8(bytes)) return unread("encoding", decodeUtf8(bytes), "refused");
    const reading = skillLoader.read(bytes);
    const { hooks, model, "mcp-servers": servers } = reading.fields;
    return withProblems(
      reading,
      overSize(bytes, MAX_FILE_BYTES),
      Array.isArray(model) && model.length === 0 && fieldFault("model", "is an empty list", "Remove `model`."),
      ...Object.entries(isMap(servers) ? servers : {}).map(([name, server]) => serverFault(name, server)),
      ...Object.entries(isMap(hooks) ? hooks : {}).map(([event, entries]) => hookFault(event, entries)),
    );
  },

  identify: ({ fields }, stem) => ({
    name: stringOrEmpty(fields.name) || stem,
    description: stringOrEmpty(fields.description),
    // Its built-in agent wins over a file of the same name too.
    checkedName: stem === "general-purpose" ? stem : undefined,
  }),
};

function serverFault(name: string, server: unknown): ReadProblem | false {
  const remedy = "Give each server `tools`, and either `command` and `args`, or `type` and `url`. All values are text.";
  const fault = `has a server, ${code(name)}, that is not in the form that the host wants`;
  return !(isMap(server) && isServer(server)) && fieldFault("mcp-servers", fault, remedy);
}

function isServer({ type = "local", command, args, url, tools, env = {}, headers = {} }: Fields): boolean {
  const isTextMap = (value: unknown): boolean => isMap(value) && isTextList(Object.values(value));
  if (!isTextList(tools)) return false;
  if (type === "http" || type === "sse") return typeof url === "string" && isTextMap(headers);
  return (type === "local" || type === "stdio") && typeof command === "string" && isTextList(args) && isTextMap(env);
}

function hookFault(event: string, entries: unknown): ReadProblem | false {
  if (!EVENTS.has(event.toLowerCase()))
    return fieldFault("hooks", `names ${code(event)}, which is none of the host's events`, "Remove that entry.");
  const isSound = (entry: unknown): boolean => {
    if (!isMap(entry)) return false;
    if (Array.isArray(entry.hooks)) return entry.hooks.every(isSound);
    if (entry.type === "http") return typeof entry.url === "string" && !isPlainHttpGuard(event, entry.url);
    if (entry.type === "prompt") return event.toLowerCase() === "sessionstart";
    const runs = [entry.command, entry.bash, entry.powershell].some((command) => typeof command === "string");
    return (entry.type ?? "command") === "command" && runs && ["number", "undefined"].includes(typeof entry.timeout);
  };
  const fault = `has a ${code(event)} hook that the host cannot run`;
  const remedy = "Write each event as a list of hooks that have a `command`.";
  return !(Array.isArray(entries) && entries.every(isSound)) && fieldFault("hooks", fault, remedy);
}

function isPlainHttpGuard(event: string, url: string): boolean {
  return event.toLowerCase() === "pretooluse" && url.startsWith("http:");
}
