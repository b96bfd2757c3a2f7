import type { Fact } from "../../../providers/schema/fact.ts";
import type { FailureScope, SettingsFacts } from "../../../providers/schema/settings.ts";
import { code, codeList, listOf } from "../../../util/prose.ts";
import { describeLocations, stated } from "../describe.ts";

export const FAILURE_SCOPE_IN_WORDS: Record<FailureScope, string> = {
  entry: "is skipped",
  file: "keeps the whole file from loading",
  host: "keeps the host from starting",
};

/** What the sections on hooks and on MCP servers end with. */
export function describeSettings(
  facts: SettingsFacts & { fields: (Fact & { keys: Record<string, string> })[] },
): string[] {
  const { json, folders, fields, otherFieldsIgnored, wrappers, locations } = facts;
  const under = (keys: readonly string[] = []): string =>
    keys.length > 0 ? `under ${code(keys.join("."))}` : "at the top level";
  const roles = (keys: Record<string, string>): string =>
    Object.entries(keys)
      .map(([key, role]) =>
        key === role || role === "needed" || role === "optional" ? code(key) : `${code(key)} (${role})`,
      )
      .join(", ");
  return [
    ...fields.map((fact) => stated(`Keys: ${roles(fact.keys)}.`, fact)),
    otherFieldsIgnored
      ? stated("Any other key is ignored.", otherFieldsIgnored)
      : "The effect of any other key is unknown.",
    ...folders.map((fact) =>
      stated(`${fact.pluginOnly ? "In a plugin it" : "It"} fills in ${codeList(Object.keys(fact.names))}.`, fact),
    ),
    json &&
      stated(
        json.tolerates.length > 0
          ? `Beyond standard JSON it takes ${listOf(json.tolerates.map((extra) => extra.replace("trailing-", "trailing ").replace(/^byte-order-/, "a byte-order ")))}; anything else ${FAILURE_SCOPE_IN_WORDS[json.failureScope]}.`
          : `A comment, a trailing comma or a byte-order mark ${FAILURE_SCOPE_IN_WORDS[json.failureScope]}.`,
        json,
      ),
    locations[0] && stated(`The entries are ${under(locations[0].keys)}.`, locations[0]),
    ...wrappers.map((fact) =>
      stated(
        `${fact.edition ? `In ${fact.edition} they` : fact.pluginOnly ? "In a plugin they" : "They"} may be ${under(fact.keys)}.`,
        fact,
      ),
    ),
    ...describeLocations(locations),
  ].filter((line) => line !== undefined);
}
