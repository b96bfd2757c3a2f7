// The tables about hooks and MCP servers.
import type { HookDatum, HookReply } from "../../../providers/schema/hook-behaviour.ts";
import type { HookEvent, HookFamily } from "../../../providers/schema/hooks.ts";
import type { McpFacts, ReferenceSyntax, Transport } from "../../../providers/schema/mcp.ts";
import type { Provider } from "../../../providers/schema/provider.ts";
import type { FailureScope, JsonExtra } from "../../../providers/schema/settings.ts";
import type { Capability } from "../../../providers/vocabulary.ts";
import { markdownTable } from "../../../report/markdown.ts";
import { code, codeList, withCommas } from "../../../util/prose.ts";
import {
  codes,
  type HostTable,
  having,
  isMain,
  isRunnable,
  projectPlaces,
  tableOf,
  UNKNOWN,
  yesOrNo,
} from "./cells.ts";

const RUNS_IN = {
  project: "the project's root",
  start: "the folder where the host was started",
  shell: "the folder that the model last changed to",
};

const REPLIES: [label: string, event: HookEvent, reply: HookReply][] = [
  ["Plain text at the start of a session reaches the model.", "session-start", "text"],
  ["`hookSpecificOutput.additionalContext` at the start reaches the model.", "session-start", "specific-context"],
  ["A top-level `additionalContext` at the start reaches the model.", "session-start", "top-context"],
  ["Exit 2 with a reason on standard error blocks a call.", "before-tool", "exit-2"],
  ["Exit 2 with no output blocks a call.", "before-tool", "silent-exit-2"],
  ["Exit 1 blocks a call.", "before-tool", "exit-1"],
  ["`hookSpecificOutput.permissionDecision: deny` blocks a call.", "before-tool", "specific-deny"],
  ["`decision: block` blocks a call.", "before-tool", "decision-block"],
  ["`hookSpecificOutput.permissionDecision: ask` holds a call back.", "before-tool", "specific-ask"],
  ["Exit 2 blocks a prompt.", "prompt", "exit-2"],
  ["`decision: block` blocks a prompt.", "prompt", "decision-block"],
  ["Exit 2 keeps a turn going.", "stop", "exit-2"],
  ["`decision: block` keeps a turn going.", "stop", "decision-block"],
];

const REFERENCES: Record<ReferenceSyntax, string> = {
  braced: `\${A}`,
  "braced-default": `\${A:-b}`,
  bare: "$A",
  "env-prefix": `\${env:A}`,
  "env-braces": "{env:A}",
  secrets: `\${{ secrets.A }}`,
};

const FAILURES: Record<FailureScope, string> = {
  entry: "The entry is skipped.",
  file: "The file is skipped.",
  host: "The host does not start.",
};

const JSON_EXTRAS: JsonExtra[] = ["comments", "trailing-commas", "byte-order-mark"];

function eventName({ events }: HookFamily, event: HookEvent): string | undefined {
  return events
    .filter(({ onlyFor }) => !onlyFor)
    .flatMap(({ names }) => Object.entries(names))
    .find(([, meaning]) => meaning === event)?.[0];
}

/** A provider that takes two spellings of its events is listed once for each. */
function familiesOf(providers: readonly Provider[]): [label: string, family: HookFamily][] {
  return having("hooks", providers.filter(isMain)).flatMap(([{ name }, facts]) => {
    const known = facts.families.filter(({ sends, replies }) => sends || replies);
    return known.map((family): [string, HookFamily] => [
      known.length > 1 ? `${name}, with ${code(eventName(family, "before-tool") ?? "")}` : name,
      family,
    ]);
  });
}

export const hookFiles: HostTable = (providers) =>
  tableOf(
    "hooks",
    providers.filter(isMain),
    ["Project file", "Event before a tool call", "Timeout is in", "Variables for the project's folder"],
    ({ locations, families, timeout, folders }) => [
      codes(projectPlaces(locations).slice(0, 1)),
      codes(families.flatMap((family) => eventName(family, "before-tool") ?? [])),
      timeout?.millisecondsFrom
        ? `seconds, or milliseconds from ${withCommas(timeout.millisecondsFrom)} up`
        : timeout?.unit,
      codes(folders.flatMap(({ names }) => Object.keys(names).filter((name) => names[name] === "project"))),
    ],
  );

export const hookInputs: HostTable = (providers) =>
  markdownTable(
    ["Provider", "Name of the shell tool", "Path of a written file", "Text of a written file", "Result of a tool"],
    familiesOf(providers)
      .filter(([, { sends }]) => sends)
      .map(([label, family]) => {
        const sent = (tool: Capability): NonNullable<HookFamily["sends"]> =>
          (family.sends ?? []).filter(
            ({ on, tools }) => on.includes(eventName(family, "after-tool") ?? "") && (!tools || tools.includes(tool)),
          );
        const keyFor = (datum: HookDatum): string | undefined => {
          const key = sent("write")
            .flatMap(({ keys }) => Object.entries(keys))
            .find(([, holds]) => holds === datum)?.[0];
          return key && code(key);
        };
        const inPatch = keyFor("patch") && `in the patch in ${keyFor("patch")}`;
        const shell = codes(
          sent("shell").flatMap(({ toolName }) => toolName ?? []),
          UNKNOWN,
        );
        return [label, shell, keyFor("path") ?? inPatch, keyFor("content") ?? inPatch, keyFor("result")].map(
          (cell) => cell ?? UNKNOWN,
        );
      }),
  );

export const hookReplies: HostTable = (providers) => {
  const families = familiesOf(providers).filter(([, { replies }]) => replies);
  const cell = (family: HookFamily, event: HookEvent, reply: HookReply): string => {
    const facts = (family.replies ?? []).filter(({ on }) => on.includes(eventName(family, event) ?? ""));
    if (facts.some(({ honours }) => honours.includes(reply))) return "yes";
    return facts.some(({ ignores }) => ignores.includes(reply)) ? "no" : UNKNOWN;
  };
  return markdownTable(
    ["Reply", ...families.map(([label]) => label)],
    REPLIES.map(([label, event, reply]) => [label, ...families.map(([, family]) => cell(family, event, reply))]),
  );
};

export const hookLimits: HostTable = (providers) =>
  tableOf(
    "hooks",
    providers.filter(isMain),
    ["A hook runs in", "Characters of context from one hook", "Default timeout"],
    ({ runsIn, contextCut, defaultTimeout }) => [
      runsIn && RUNS_IN[runsIn.folder] + (runsIn.userFolder ? `, or ${code(runsIn.userFolder)} for a user's hook` : ""),
      contextCut &&
        `${withCommas(contextCut.longestWhole)} arrive whole, and ${withCommas(contextCut.shortestCut)} do not`,
      defaultTimeout && `${defaultTimeout.seconds} seconds`,
    ],
  );

export const servers: HostTable = (providers) =>
  tableOf(
    "mcp",
    providers.filter(isMain),
    ["File", "Key", "Streamable HTTP", "SSE", "Variables", "If one entry is malformed"],
    (facts) => [
      facts.locations[0] && code(facts.locations[0].path),
      facts.locations[0]?.keys && code(facts.locations[0].keys.join(".")),
      serverForm(facts, "http"),
      serverForm(facts, "sse"),
      references(facts),
      facts.invalid && FAILURES[facts.invalid.failureScope],
    ],
  );

function serverForm({ forms, typeKey }: McpFacts, transport: Transport): string {
  const form =
    forms.find(({ transports }) => transports[0] === transport) ??
    forms.find(({ transports }) => transports.includes(transport));
  if (!form) return "no";
  const type = form.types?.[0];
  return code(form.key) + (type ? ` with ${code(`${typeKey}: ${type}`)}` : "");
}

function references({ variables }: McpFacts): string {
  const groups = variables.map(
    ({ syntaxes, in: parts }) =>
      codes(syntaxes.map((syntax) => REFERENCES[syntax])) + (parts.includes("args") ? "" : ` in ${codeList(parts)}`),
  );
  return groups.join("; ") || "none";
}

export const jsonExtras: HostTable = (providers) =>
  tableOf(
    "mcp",
    providers.filter((provider) => isRunnable(provider) && provider.kinds.mcp?.format?.accepts.includes("json")),
    ["Comments", "Trailing commas", "Byte-order mark", "If the file has one that is not accepted"],
    ({ json }) => [
      ...JSON_EXTRAS.map((extra) => yesOrNo(json?.tolerates.includes(extra))),
      json && (json.tolerates.length === JSON_EXTRAS.length ? "" : FAILURES[json.failureScope]),
    ],
  );

export const serverNames: HostTable = (providers) =>
  tableOf(
    "mcp",
    providers.filter(({ kinds: { mcp } }) => mcp?.reservedNames ?? mcp?.serverName ?? mcp?.longestToolName),
    ["Reserved names", "The only characters allowed", "A tool's name is cut to"],
    ({ reservedNames, serverName, longestToolName }) => [
      codes(reservedNames?.names ?? [], ""),
      serverName ? code(serverName.allows) : "",
      longestToolName ? `${longestToolName.max} characters` : "",
    ],
  );
