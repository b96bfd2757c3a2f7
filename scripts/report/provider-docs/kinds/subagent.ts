import type { SubagentFacts, ToolNames } from "../../../providers/schema/subagent.ts";
import { code, codeList, listOf } from "../../../util/prose.ts";
import { describeDocument, stated } from "../describe.ts";

const UNKNOWN_NAME: Record<NonNullable<ToolNames["unknown"]>, string> = {
  ignored: "is ignored",
  "ignored-unless-all": "is ignored, and with no known name the subagent does not start",
  refused: "keeps the file from loading",
  hangs: "may hang the subagent",
};

const ACCESS: Partial<Record<string, string>> = {
  "allowed-tools": "the only tools that the subagent gets",
  "denied-tools": "the tools that it does not get",
  "tool-switches": "true or false for each tool",
  permissions: "`allow`, `ask` or `deny` for each tool or wildcard, and the last match wins",
};

const OTHER_MODEL = {
  fails: "Any other name fails the subagent when it is started.",
  sent: "Any other name is sent to the model's API as it is.",
  unknown: "What becomes of any other name is unknown.",
};

export function describeSubagent(facts: SubagentFacts): string[] {
  const { toolNames, models, template, marker, inPlugin, linkedFile, skippedPrefix } = facts;
  const limits = Object.entries(facts.fields).flatMap(([key, { use, role, when, withholds, evidence }]) => {
    if (use !== "honoured") return [];
    if (withholds) return `${code(`${key}: ${when?.[0]}`)} withholds ${listOf(withholds)}. (${evidence})`;
    const holds = role && ACCESS[role];
    return holds ? `${code(key)} holds ${holds}. (${evidence})` : [];
  });
  return [
    toolNames && describeToolNames(toolNames),
    models && stated(`A model is named by ${models.expected}. ${OTHER_MODEL[models.onUnknown]}`, models),
    template &&
      stated(
        `The prompt is a template, code blocks too: \`\${NAME}\` fails the subagent, but for ${codeList(template.known)}.`,
        template,
      ),
    marker && stated(`Without ${code(`${marker.key}: ${marker.value}`)}, ${marker.ifMissing}.`, marker),
    inPlugin &&
      stated(
        `In a plugin, ${codeList(inPlugin.optional)} are optional, and ${codeList(inPlugin.ignored)} ignored.`,
        inPlugin,
      ),
    linkedFile?.value === false && stated("A file that is a symbolic link is passed over.", linkedFile),
    skippedPrefix &&
      stated(`A file whose name starts with ${code(skippedPrefix.value)} is passed over.`, skippedPrefix),
    ...limits,
    ...describeDocument(facts),
  ].filter((line) => typeof line === "string");
}

function describeToolNames(fact: ToolNames): string {
  const { names, anyCase, mcp, unknown, emptyList } = fact;
  const sentences = [
    `A subagent's file names tools as ${codeList(Object.keys(names))}${anyCase ? ", in any case" : ""}.`,
    mcp && `An MCP tool is ${code(mcp.naming)}.`,
    unknown && `A name that the host does not know ${UNKNOWN_NAME[unknown]}.`,
    emptyList === "all-tools" && "An empty list gives every tool.",
  ];
  return stated(sentences.filter(Boolean).join(" "), fact);
}
