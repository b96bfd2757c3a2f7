import type { Artifact } from "../../../artifacts/artifact.ts";
import type { StatedNeed } from "../../../artifacts/needs/need.ts";
import { statedNeedsOf, TASK_KINDS } from "../../../artifacts/needs/stated-needs.ts";
import type { Provider } from "../../../providers/schema/provider.ts";
import { mcpSupport } from "../../../providers/tools.ts";
import type { Evidence } from "../../../providers/vocabulary.ts";
import { defineMessages } from "../../../util/message.ts";
import type { Hit } from "../../check.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";
import { byUsage } from "../body/mentions.ts";

export const rules = defineRules({
  "need-lacking": {
    layer: "tools",
    isMendedInPlace: true,
    cause: "The text relies on subagents, the web or MCP, which the provider lacks, and gives no other way.",
    remedy: "Add a sentence that says what to do without it.",
    mayBeBeyondRepair: true,
    examples: () => [
      example.skillWithBody("Dispatch a subagent for each file."),
      example.skillWithBody("Search the web for recent changes."),
      example.skillWithBody("First fetch and read https://example.com/docs."),
    ],
    remedyLeavesNote: true,
    good: () =>
      example.skillWithBody(
        "Dispatch a subagent for each file. If subagents are not available, read the files yourself.",
      ),
  },
});

/** Each fallback is one that `hasFallback` knows, so that pasting it clears the warning. */
const WORDING = {
  subagent: {
    does: "hands work to a subagent",
    lack: "cannot start one",
    fallback: "If you cannot start subagents, do each task yourself, one after another.",
  },
  "web-search": {
    does: "searches the web",
    lack: "has no tool for that",
    fallback: "If you cannot search the web, ask the user for sources, and say what you could not check.",
  },
  "web-fetch": {
    does: "reads a web page",
    lack: "has no tool for that",
    fallback: "If you cannot fetch pages, download them with `curl`, or ask the user to paste them.",
  },
  mcp: {
    does: "calls an MCP server",
    lack: "has no MCP",
    fallback: "If the MCP server is not available, ask the user for the data, and say which steps you left out.",
  },
};

type Lackable = keyof typeof WORDING;

const say = defineMessages("need", {
  lacking: (name: Lackable) => `The text ${WORDING[name].does}, and the provider ${WORDING[name].lack}.`,
  unknown: (name: Lackable) => `The text ${WORDING[name].does}. Whether the provider can is not known.`,
  nothing: "Nothing needs to change.",
  addFallback: (name: Lackable) => `Add this sentence: "${WORDING[name].fallback}"`,
});

const isLackable = (need: StatedNeed): need is StatedNeed & { name: Lackable } => Object.hasOwn(WORDING, need.name);

/** Where a tool is called by name, the check of tool names has said all this already. */
function inWordsAlone(artifact: Artifact): (StatedNeed & { name: Lackable })[] {
  const needs = statedNeedsOf(artifact).filter(isLackable);
  const named = new Set(needs.flatMap(({ name, isSyntax, isRequired }) => (isSyntax && isRequired ? name : [])));
  return needs.filter(({ name, isSyntax }) => !isSyntax && !named.has(name));
}

/** For each thing: null if the provider has it, the evidence that it has not, or undefined if that is unknown. */
function lacksOf(provider: Provider): Record<Lackable, Evidence | null | undefined> {
  const [{ capabilities }, mcp] = [provider.tools, mcpSupport(provider)];
  const lackOf = (name: Exclude<Lackable, "mcp">): Evidence | null | undefined =>
    capabilities[name]?.names.length ? null : capabilities[name]?.evidence;
  return {
    subagent: lackOf("subagent"),
    "web-search": lackOf("web-search"),
    "web-fetch": lackOf("web-fetch"),
    mcp: mcp?.value ? null : mcp?.evidence,
  };
}

export const check = defineCheck({
  kinds: TASK_KINDS,
  appliesTo: (artifact) => statedNeedsOf(artifact).some(isLackable),
  relevantFacts: (_, provider) => lacksOf(provider),
  *run(artifact, lacks) {
    const needs = inWordsAlone(artifact);
    for (const { name, at, isRequired } of needs) {
      const evidence = lacks[name];
      if (evidence === null || (!isRequired && needs.some((one) => one.name === name && one.isRequired))) continue;
      const hit: Hit = {
        rule: "need-lacking",
        severity: evidence ? "warning" : "note",
        at,
        message: evidence ? say.lacking(name) : say.unknown(name),
        suggestion: say.addFallback(name),
        evidence,
      };
      if (isRequired) yield hit;
      else if (evidence) yield { ...byUsage(hit, "optional"), suggestion: say.nothing };
    }
  },
});
