import { isMap } from "../../../util/values.ts";
import type { Loader, ReadProblem } from "../reading.ts";
import { claudeCode as skillLoader } from "../skills/claude-code.ts";
import { type Fields, stringOrEmpty } from "../values.ts";
import { fieldFault, overSize, withProblems } from "./faults.ts";

const MAX_FILE_BYTES = 1024 * 1024;
const GUARD_EVENTS = ["PreToolUse", "PermissionRequest"];
const HANDLER_NEEDS = new Map([
  ["command", "command"],
  ["prompt", "prompt"],
  ["agent", "prompt"],
  ["http", "url"],
  ["mcp_tool", "tool"],
]);

export const claudeCode: Loader = {
  read(bytes) {
    const reading = skillLoader.read(bytes);
    return withProblems(reading, overSize(bytes, MAX_FILE_BYTES), ...brokenGuards(reading.fields));
  },

  identify: ({ fields }, stem) => ({
    name: stringOrEmpty(fields.name) || stem,
    description: stringOrEmpty(fields.description),
  }),
};

/** Other hooks that it cannot read are dropped. For one that could block a tool, it drops the subagent. */
function brokenGuards(fields: Fields): ReadProblem[] {
  const { hooks } = fields;
  const remedy = "Write it as a list of `matcher` and `hooks`, each hook with its `type`, under `hooks`.";
  if (hooks && !isMap(hooks)) return [fieldFault("hooks", "is not a map of events", remedy)];
  return GUARD_EVENTS.flatMap((event) => {
    if (Array.isArray(fields[event]) && fields[event].length > 0)
      return fieldFault(event, "is a hook outside `hooks`", remedy);
    const groups = (isMap(hooks) ? hooks[event] : undefined) ?? [];
    const isSound = Array.isArray(groups) && groups.every(isGroup);
    return isSound ? [] : fieldFault("hooks", `has a \`${event}\` hook that the host cannot read`, remedy);
  });
}

function isGroup(group: unknown): boolean {
  if (!isMap(group) || !Array.isArray(group.hooks)) return false;
  return ["string", "undefined"].includes(typeof group.matcher) && group.hooks.every(isHandler);
}

function isHandler(handler: unknown): boolean {
  if (!isMap(handler)) return false;
  const needed = HANDLER_NEEDS.get(stringOrEmpty(handler.type));
  return !!needed && typeof handler[needed] === "string" && ["number", "undefined"].includes(typeof handler.timeout);
}
