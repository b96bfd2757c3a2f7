import { inPlugin } from "../../providers/loaders/subagents/load-subagent.ts";
import { scalarText } from "../../providers/loaders/values.ts";
import type { Provider } from "../../providers/schema/provider.ts";
import type { SubagentFacts, SubagentField } from "../../providers/schema/subagent.ts";
import { SETTING_ROLES, type SettingRole } from "../../providers/subagent-vocabulary.ts";
import { turnsOn } from "../../providers/switches.ts";
import type { Capability } from "../../providers/vocabulary.ts";
import { valueAt } from "../../util/values.ts";
import type { Artifact } from "../artifact.ts";
import { perArtifact } from "../artifact.ts";
import { type Access, accessOf, nameable } from "./subagent-access.ts";

/** Something that a subagent's file sets, other than its name, description, prompt and tools. */
export interface SubagentSetting {
  role: SettingRole;
  key: string;
  field: SubagentField;
  /** As written. */
  value: unknown;
  /** In the word that all providers share, for a field that takes one of a few values. */
  word: string | undefined;
}

/** What a subagent's fields mean under one provider's facts. */
export interface Subagent {
  access: Access;
  settings: SubagentSetting[];
}

/** The model of a subagent that is to use the session's. */
export const INHERIT = "inherit";

/** With `asMeant`, a field counts even where the provider ignores it. */
export function meaningOf(fields: Record<string, unknown>, facts: SubagentFacts, asMeant = false): Subagent {
  const settings = Object.entries(facts.fields).flatMap(([key, field]): SubagentSetting[] => {
    const role = SETTING_ROLES.find((one) => one === field.role);
    const value = valueAt(fields, key);
    const isOn = field.values ? turnsOn({}, value) : turnsOn(field, value);
    if (!role || !isOn || !(asMeant || field.use === "honoured")) return [];
    const word = valueAt(field.values, scalarText(value) ?? "");
    return [{ role, key, field, value, word: typeof word === "string" ? word : undefined }];
  });
  return { access: accessOf(fields, facts, asMeant), settings };
}

/** What the author meant, in the dialect that the file is written in. */
export const intentOf = perArtifact(({ frontmatter, dialects: [dialect] }: Artifact): Subagent | undefined => {
  const facts = dialect?.kinds.subagent;
  return facts && meaningOf(frontmatter.values, facts, true);
});

/** A provider's facts as they hold for this file: its own plugins' subagents follow other rules. */
export function factsFor(
  { dialects: [dialect], folder = "", pluginRoot }: Artifact,
  facts: SubagentFacts,
): SubagentFacts {
  const isPart = pluginRoot !== undefined && !/[\\/]\./.test(folder.slice(pluginRoot.length));
  return isPart && facts.inPlugin && dialect?.kinds.subagent === facts ? inPlugin(facts) : facts;
}

/** Whether a provider's subagents have a capability where nothing withholds it. */
export function offers({ kinds, tools }: Provider, capability: Capability): boolean {
  const vocabulary = kinds.subagent?.toolNames;
  if (vocabulary) return nameable(vocabulary).has(capability) && !vocabulary.optIn.includes(capability);
  const known = tools.capabilities[capability];
  return capability === "shell" || capability === "write" || (known?.names.length ?? 0) > 0;
}
