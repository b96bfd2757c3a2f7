import { defineMessages } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import { isMap } from "../../../util/values.ts";
import type { LoaderLimits } from "../../schema/loader.ts";
import { decodeUtf8, isPlainUtf8 } from "../decode.ts";
import { type Loader, overSize, type ReadProblem, unread } from "../reading.ts";
import { copilot as skillLoader } from "../skills/copilot.ts";
import { type Fields, stringOrEmpty } from "../values.ts";
import { fieldFault, isTextList, withProblems } from "./faults.ts";

const say = defineMessages("copilot-subagent", {
  emptyList: "is an empty list",
  removeModel: "Remove `model`.",
  badServer: (name: string) => `has a server, ${code(name)}, that is not in the form that the host wants`,
  mendServer: "Give each server `tools`, and either `command` and `args`, or `type` and `url`. All values are text.",
  unknownEvent: (event: string) => `names ${code(event)}, which is none of the host's events`,
  removeEvent: "Remove that entry.",
  badHook: (event: string) => `has a ${code(event)} hook that the host cannot run`,
  mendHook: "Write each event as a list of hooks that have a `command`.",
});

export const copilot: Loader = {
  read(bytes, limits) {
    if (!isPlainUtf8(bytes)) return unread("encoding", decodeUtf8(bytes), "refused");
    const reading = skillLoader.read(bytes, limits);
    const { hooks, model, "mcp-servers": servers } = reading.fields;
    return withProblems(
      reading,
      overSize(bytes, limits),
      Array.isArray(model) && model.length === 0 && fieldFault("model", say.emptyList, say.removeModel),
      ...Object.entries(isMap(servers) ? servers : {}).map(([name, server]) => serverFault(name, server)),
      ...Object.entries(isMap(hooks) ? hooks : {}).map(([event, entries]) => hookFault(event, entries, limits)),
    );
  },

  identify: ({ fields }, stem, { builtInNames }) => ({
    name: stringOrEmpty(fields.name) || stem,
    description: stringOrEmpty(fields.description),
    // Its built-in agent wins over a file of the same name too.
    checkedName: builtInNames?.names.includes(stem) ? stem : undefined,
  }),
};

function serverFault(name: string, server: unknown): ReadProblem | false {
  return !(isMap(server) && isServer(server)) && fieldFault("mcp-servers", say.badServer(name), say.mendServer);
}

function isServer({ type = "local", command, args, url, tools, env = {}, headers = {} }: Fields): boolean {
  const isTextMap = (value: unknown): boolean => isMap(value) && isTextList(Object.values(value));
  if (!isTextList(tools)) return false;
  if (type === "http" || type === "sse") return typeof url === "string" && isTextMap(headers);
  return (type === "local" || type === "stdio") && typeof command === "string" && isTextList(args) && isTextMap(env);
}

function hookFault(event: string, entries: unknown, { hookEvents, guardEvents }: LoaderLimits): ReadProblem | false {
  const isAmong = (names: string[] = []): boolean => names.some((name) => name.toLowerCase() === event.toLowerCase());
  if (hookEvents && !isAmong(hookEvents.names)) return fieldFault("hooks", say.unknownEvent(event), say.removeEvent);
  const isSound = (entry: unknown): boolean => {
    if (!isMap(entry)) return false;
    if (Array.isArray(entry.hooks)) return entry.hooks.every(isSound);
    if (entry.type === "http")
      return typeof entry.url === "string" && !(isAmong(guardEvents?.names) && entry.url.startsWith("http:"));
    if (entry.type === "prompt") return event.toLowerCase() === "sessionstart";
    const runs = [entry.command, entry.bash, entry.powershell].some((command) => typeof command === "string");
    return (entry.type ?? "command") === "command" && runs && ["number", "undefined"].includes(typeof entry.timeout);
  };
  return !(Array.isArray(entries) && entries.every(isSound)) && fieldFault("hooks", say.badHook(event), say.mendHook);
}
