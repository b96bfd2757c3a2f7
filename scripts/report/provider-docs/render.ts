import type { Provider } from "../../providers/schema/provider.ts";
import { CAPABILITIES, KINDS, type Kind } from "../../providers/vocabulary.ts";
import { code } from "../../util/prose.ts";
import { bullets, document } from "../markdown.ts";
import { stated } from "./describe.ts";
import { describeCommand } from "./kinds/command.ts";
import { describeHooks } from "./kinds/hooks.ts";
import { describeInstructions } from "./kinds/instructions.ts";
import { describeMcp } from "./kinds/mcp.ts";
import { describeRule } from "./kinds/rule.ts";
import { describeSkill } from "./kinds/skill.ts";
import { describeSubagent } from "./kinds/subagent.ts";
import { KIND_TITLES } from "./sections.ts";
import { describeSurroundings } from "./surroundings.ts";
import { renderUpstream, type UpstreamPage } from "./upstream.ts";

/** Reference pages name every provider's tools and syntax without calling for any. */
export const REFERENCE_PAGE_HEADER = [
  "<!-- Generated from the provider registry by `npm run generate`. -->",
  "<!-- skill-portability-ignore-file foreign-tool, mcp-tool-name, placeholder-literal, variable-literal, shell-literal, mention-literal -- described here, not used -->",
].join("\n");

export function renderSnapshot(provider: Provider, upstream: readonly UpstreamPage[]): string {
  const { name, host, sourcesReadOn, notes, kinds, sources } = provider;
  const basis = host
    ? `Observed on ${code(`${host.package}@${host.version}`)}`
    : "Known from documentation and reports only";
  return document([
    REFERENCE_PAGE_HEADER,
    `# ${name}`,
    `${basis}; sources read on ${sourcesReadOn}. What is not stated here is unknown, which is not the same as unsupported.`,
    ...section(
      "Notes",
      notes.map((note) => stated(note.text, note)),
    ),
    ...KINDS.flatMap((kind) => section(KIND_TITLES[kind], describeKind(kind, kinds[kind]))),
    ...section("Tools", [...describeTools(provider), ...describeSurroundings(provider)]),
    ...section(
      "Sources",
      Object.values(sources).map(({ title, url }) => (url ? `[${title}](${url})` : title)),
    ),
    renderUpstream(upstream).trimEnd(),
  ]);
}

function section(title: string, items: readonly string[]): string[] {
  return items.length > 0 ? [`## ${title}`, bullets(items)] : [];
}

const DESCRIBERS: { [K in Kind]: (facts: NonNullable<Provider["kinds"][K]>) => string[] } = {
  skill: describeSkill,
  subagent: describeSubagent,
  command: describeCommand,
  rule: describeRule,
  instructions: describeInstructions,
  hooks: describeHooks,
  mcp: describeMcp,
};

function describeKind<K extends Kind>(kind: K, facts: Provider["kinds"][K]): string[] {
  if (!facts) return [];
  const { support } = facts;
  return support.value
    ? DESCRIBERS[kind](facts)
    : [stated(`The provider does not have them. ${support.instead ?? ""}`.trim(), support)];
}

function describeTools({ tools: { capabilities, others, mcp } }: Provider): string[] {
  const names = (some: string[]): string => some.map((name) => code(name)).join(", ");
  const known = CAPABILITIES.flatMap((capability) => {
    const fact = capabilities[capability];
    return fact
      ? stated(`${capability}: ${names(fact.names) || "none"}${fact.caveat ? `, which ${fact.caveat}` : ""}.`, fact)
      : [];
  });
  const unknown = CAPABILITIES.filter((capability) => !capabilities[capability]);
  return [
    ...known,
    ...others.map((fact) => stated(`Also ${names(fact.names)}.`, fact)),
    ...(mcp ? [stated(mcp.naming ? `An MCP tool is named ${code(mcp.naming)}.` : "It has no MCP.", mcp)] : []),
    ...(unknown.length > 0 ? [`Unknown: ${unknown.join(", ")}.`] : []),
  ];
}
