import { defineMessages } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import { isMap } from "../../../util/values.ts";
import type { LoaderLimits } from "../../schema/loader.ts";
import { type Loader, overSize, type ReadProblem } from "../reading.ts";
import { claudeCode as skillLoader } from "../skills/claude-code.ts";
import { type Fields, stringOrEmpty } from "../values.ts";
import { fieldFault, withProblems } from "./faults.ts";

const say = defineMessages("claude-code-subagent", {
  notMap: "is not a map of events",
  outside: "is a hook outside `hooks`",
  unreadable: (event: string) => `has a ${code(event)} hook that the host cannot read`,
  remedy: "Write it as a list of `matcher` and `hooks`, each hook with its `type`, under `hooks`.",
});

export const claudeCode: Loader = {
  read(bytes, limits) {
    const reading = skillLoader.read(bytes, limits);
    return withProblems(reading, overSize(bytes, limits), ...brokenGuards(reading.fields, limits));
  },

  identify: ({ fields }, stem) => ({
    name: stringOrEmpty(fields.name) || stem,
    description: stringOrEmpty(fields.description),
  }),
};

/** Other hooks that it cannot read are dropped. For one that could block a tool, it drops the subagent. */
function brokenGuards(fields: Fields, { guardEvents, handlerKeys }: LoaderLimits): ReadProblem[] {
  const { hooks } = fields;
  if (hooks && !isMap(hooks)) return [fieldFault("hooks", say.notMap, say.remedy)];
  return (guardEvents?.names ?? []).flatMap((event) => {
    if (Array.isArray(fields[event]) && fields[event].length > 0) return fieldFault(event, say.outside, say.remedy);
    const groups = (isMap(hooks) ? hooks[event] : undefined) ?? [];
    const isSound = Array.isArray(groups) && groups.every((group) => isGroup(group, handlerKeys?.byType ?? {}));
    return isSound ? [] : fieldFault("hooks", say.unreadable(event), say.remedy);
  });
}

function isGroup(group: unknown, keyByType: Record<string, string>): boolean {
  if (!isMap(group) || !Array.isArray(group.hooks)) return false;
  return (
    ["string", "undefined"].includes(typeof group.matcher) &&
    group.hooks.every((handler) => isHandler(handler, keyByType))
  );
}

function isHandler(handler: unknown, keyByType: Record<string, string>): boolean {
  if (!isMap(handler)) return false;
  const type = stringOrEmpty(handler.type);
  const needed = Object.hasOwn(keyByType, type) && keyByType[type];
  return !!needed && typeof handler[needed] === "string" && ["number", "undefined"].includes(typeof handler.timeout);
}
