import type { Artifact } from "../artifacts/artifact.ts";
import type { Provider } from "../providers/schema/provider.ts";
import type { SkillFacts } from "../providers/schema/skill.ts";
import { code } from "../util/prose.ts";
import { bullets } from "./markdown.ts";
import { describeBody, stated } from "./provider-docs/describe.ts";
import { KIND_TITLES, sectionOf } from "./provider-docs/sections.ts";
import type { Snapshot } from "./provider-docs/store.ts";

/** A prompt's account of a provider. `audit/reviews/basis.ts` lists the same facts, to tell when they change. */

/** Its tools, its sandbox and its own commands. What the snapshot passes over in silence is called unknown here. */
export function abilitiesOf({ sandbox, slashCommands, kinds }: Provider, snapshot: Snapshot): string {
  const support = (subject: string, kind: "subagent" | "mcp"): string => {
    const fact = kinds[kind]?.support;
    return fact ? stated(`${subject}: ${fact.value ? "yes" : "no"}.`, fact) : `${subject}: unknown.`;
  };
  const more = [
    !sandbox && "Sandbox: whether a shell command can reach the network or write outside the project is unknown.",
    !slashCommands && "Its own slash commands are unknown.",
    support("The user can add MCP servers", "mcp"),
    support("The user can define named subagents", "subagent"),
  ].filter((line) => line !== false);
  return [itemsOf(snapshot, "Tools"), bullets(more)].filter(Boolean).join("\n");
}

/** What it does with the file's text. Of a skill, the script has settled all but the body and what its keys do. */
export function handlingOf({ kinds }: Provider, snapshot: Snapshot, artifact: Artifact): string {
  const own =
    artifact.kind === "skill" && kinds.skill?.support.value
      ? bullets([...describeBody(kinds.skill.body), ...keysInUse(kinds.skill, artifact)])
      : itemsOf(snapshot, KIND_TITLES[artifact.kind]) || "- Nothing is known.";
  return [own, itemsOf(snapshot, "Notes")].filter(Boolean).join("\n");
}

function keysInUse({ fields }: SkillFacts, { frontmatter }: Artifact): string[] {
  return Object.entries(fields).flatMap(([key, field]) =>
    key !== "name" && key !== "description" && Object.hasOwn(frontmatter.values, key)
      ? stated(`The key ${code(key)} is ${field.use}.`, field)
      : [],
  );
}

function itemsOf({ rendered }: Snapshot, title: string): string {
  return sectionOf(rendered, title)?.replace(/^.*\s*/, "") ?? "";
}
