import { code, listOf } from "../prose.ts";
import type { Provider } from "../providers/schema/provider.ts";
import type { SkillFacts } from "../providers/schema/skill.ts";
import { CAPABILITIES } from "../providers/vocabulary.ts";
import { bullets, document } from "../report/markdown.ts";
import { describeBody, describeField, describeLocations, stated } from "./describe.ts";
import { KIND_TITLES } from "./sections.ts";
import { renderUpstream, type UpstreamPage } from "./upstream.ts";

/** Reference pages name every provider's tools and syntax without calling for any. */
export const REFERENCE_PAGE_HEADER = [
  "<!-- Generated from the provider registry by `npm run generate`. -->",
  "<!-- skill-portability-ignore-file foreign-tool, mcp-tool-name, placeholder-literal, variable-literal, shell-literal, mention-literal -- described here, not used -->",
].join("\n");

export function renderSnapshot(provider: Provider, upstream: readonly UpstreamPage[]): string {
  const { name, host, compiled, notes, kinds, sources } = provider;
  const basis = host
    ? `Observed on ${code(`${host.package}@${host.version}`)}`
    : "Known from documentation and reports only";
  return document([
    REFERENCE_PAGE_HEADER,
    `# ${name}`,
    `${basis}; sources read on ${compiled}. What is not stated here is unknown, which is not the same as unsupported.`,
    ...section(
      "Notes",
      notes.map((note) => stated(note.text, note)),
    ),
    ...section(KIND_TITLES.skill, kinds.skill ? describeSkills(kinds.skill) : []),
    ...section("Tools", describeTools(provider)),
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

function describeSkills(facts: SkillFacts): string[] {
  const { support, locations, fields, otherFields, sidecars, body } = facts;
  if (!support.value) return [stated(`Not supported. ${support.instead ?? ""}`.trim(), support)];
  const others = {
    ignored: "is ignored",
    forbidden: "keeps the file from loading",
    "outside-standard": "is outside the specification",
  };
  return [
    ...describeBody(body),
    ...describeListing(facts),
    ...Object.entries(fields).map(([key, field]) => describeField(key, field)),
    otherFields
      ? stated(`Any other key ${others[otherFields.use]}.`, otherFields)
      : "The effect of any other key is unknown.",
    ...sidecars.map((one) => stated(`${code(one.key)} in ${code(one.file)} is honoured (${one.feature}).`, one)),
    ...describeLocations(locations),
    ...describeDiscovery(facts),
  ];
}

function describeDiscovery({ discovery }: SkillFacts): string[] {
  const { ignoreFiles, ...answers } = discovery;
  const subjects: Record<keyof typeof answers, string> = {
    groupingFolders: "A skill below a grouping folder",
    insideSkills: "A skill inside another skill",
    linkedFolder: "A linked skill folder",
    linkedFile: "A linked skill file",
    anyCaseFileName: "A skill file named in lower case",
  };
  return [
    ...Object.entries(subjects).flatMap(([key, subject]) => {
      const answer = answers[key as keyof typeof answers];
      return answer ? stated(`${subject} is ${answer.value ? "found" : "not found"}.`, answer) : [];
    }),
    ...(ignoreFiles?.names.length
      ? [stated(`It obeys ${listOf(ignoreFiles.names.map((name) => code(name)))}.`, ignoreFiles)]
      : []),
  ];
}

function describeListing({ listing: { showsDescription, descriptionCut, budget } }: SkillFacts): string[] {
  return [
    showsDescription &&
      stated(
        `The model is shown ${showsDescription.value ? "each skill's description" : "skills' names, not their descriptions"}.`,
        showsDescription,
      ),
    descriptionCut &&
      stated(`A description is cut at ${descriptionCut.max.toLocaleString("en-US")} characters.`, descriptionCut),
    budget && stated(`Room for all descriptions: ${budget.rule}.`, budget),
  ].filter((line) => line !== undefined);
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
