import { defineMessages } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import { isMap } from "../../../util/values.ts";
import { decodeUtf8 } from "../decode.ts";
import { splitAtFences } from "../fences.ts";
import type { Loader, ReadProblem } from "../reading.ts";
import { opencode as skillLoader } from "../skills/opencode.ts";
import { stringOrEmpty } from "../values.ts";
import { fieldFault, withProblems } from "./faults.ts";

const UNQUOTED_COLON = /^[A-Za-z_]\w*\s*:\s*(?![\s"'])(?=.*$).*:/;

const say = defineMessages("opencode-subagent", {
  noRule: (tool: string) => `has no valid rule for ${code(tool)}`,
  writeRule: (takesPatterns: boolean) =>
    `Write \`allow\`, \`ask\` or \`deny\`${takesPatterns ? ", or a map from patterns to one of them" : ""}.`,
});

export const opencode: Loader = {
  read(bytes, limits) {
    const reading = skillLoader.read(bytes, limits);
    // It retries bad YAML with a repaired text. Where the repair changes nothing, its parser's cache answers, with no fields.
    if (reading.effect === "refused" && !isChangedByRepair(decodeUtf8(bytes))) return { ...reading, effect: undefined };
    return withProblems(reading, permissionFault(reading.fields.permission, limits.permissionsWithoutPatterns?.names));
  },

  identify: ({ fields }, stem) => ({
    name: stringOrEmpty(fields.name) || stem,
    description: stringOrEmpty(fields.description),
  }),
};

function isChangedByRepair(text: string): boolean {
  const yaml = splitAtFences(text, /^---\r?\n/, /\r?\n---/)?.yaml ?? "";
  return yaml.includes("\r\n") || yaml.split("\n").some((line) => UNQUOTED_COLON.test(line));
}

function permissionFault(permission: unknown, withoutPatterns: string[] = []): ReadProblem | undefined {
  if (permission === undefined) return undefined;
  const isAction = (rule: unknown): boolean => rule === "allow" || rule === "ask" || rule === "deny";
  const [tool] =
    Object.entries(isMap(permission) ? permission : { "*": permission }).find(([name, rule]) =>
      isMap(rule) ? withoutPatterns.includes(name) || !Object.values(rule).every(isAction) : !isAction(rule),
    ) ?? [];
  if (tool === undefined) return undefined;
  const remedy = say.writeRule(!withoutPatterns.includes(tool));
  return { ...fieldFault("permission", say.noRule(tool), remedy), stopsHost: true };
}
