import {
  comparesWith,
  inputVariableIn,
  namesUnder,
  readsInput,
  readsKey,
  takesByName,
} from "../../../artifacts/hook-code/reads.ts";
import { isGuard } from "../../../artifacts/hook-code/replies.ts";
import { branchesOf, isWildcard } from "../../../artifacts/kinds/hook-matcher.ts";
import { dialectOf, isToolEvent, type KnownEvent } from "../../../artifacts/kinds/hooks.ts";
import type { Registry } from "../../../providers/registry.ts";
import type { HookDatum } from "../../../providers/schema/hook-behaviour.ts";
import type { Capability, Evidence } from "../../../providers/vocabulary.ts";
import { defineMessages, type Message, quoted } from "../../../util/message.ts";
import { code, codeList, listOf } from "../../../util/prose.ts";
import { groupBy } from "../../../util/values.ts";
import type { Hit } from "../../check.ts";
import { about, behaviourCheck, commandAt, type RunningHook } from "./running.ts";

const say = defineMessages("hook-input", {
  notSent: (keys: string[], tools: Capability[], isForGuard: boolean) =>
    `The hook reads ${codeList(keys)}, which its input lacks${tools.length > 0 ? ` for ${listOf(tools)} tools` : ""}${isForGuard ? ", so the guard has nothing to judge by" : ""}.`,
  readOwn: "Read the provider's own key as well.",
  keys: (keys: string[]) => codeList(keys),
  inPatch: (key: string) =>
    `${code(key)} holds a patch, with each path after \`*** Add File:\`, \`*** Update File:\` or \`*** Delete File:\``,
  none: "it has none here",
  otherName: (names: string[]) =>
    `The hook compares the tool's name with ${codeList(names)}, which its input never holds, so that part never applies.`,
  acceptOwn: "Accept the provider's own name as well.",
  variable: (name: string) => `The hook expects its input in ${code(`$${name}`)}, which is not set.`,
  useStdin: "Read the JSON on standard input, for example with `jq`.",
});

const TOOLS: readonly Capability[] = ["shell", "read", "write", "edit"];
const ARGUMENTS: readonly HookDatum[] = ["command", "path", "content", "old-text", "new-text"];
/** A hook usually has a default for these, or only logs them. */
const MINOR: readonly HookDatum[] = ["session", "folder", "event-name", "transcript", "stopped-before", "last-message"];

/** Keys that authors take for the provider's own. */
const MISTAKEN = {
  arguments: ["toolInput", "toolArgs", "tool_input", "tool_args", "tool_parameters"],
  "tool-name": ["toolName", "tool_name", "tool"],
  prompt: ["user_prompt", "userPrompt", "userMessage"],
  result: ["tool_output", "tool_result", "tool_response", "toolOutput", "toolResult"],
};

/** The same for the arguments of a tool. */
const MISTAKEN_ARGUMENTS: [RegExp, HookDatum][] = [
  [/^(?:cmd|(?:bash|shell)_?command|command_?line)$/i, "command"],
  [/^(?:(?:target_?)?file(?:_?(?:path|name))?|path)$/i, "path"],
  [/^(?:contents|(?:file|new)_?content)$/i, "content"],
  [/^new_?(?:str|string|text)$/i, "new-text"],
];

interface Input {
  keys: Map<string, HookDatum>;
  toolName: string | undefined;
  evidence: Evidence;
}

interface Gap {
  key: string;
  datum: HookDatum;
  tool: Capability | undefined;
  given: Input;
}

export const check = behaviourCheck(inputHits);

export function inputHits(running: RunningHook): Hit[] {
  const { tools, isExact } = toolsOf(running);
  const occasions = isToolEvent(running.event.moment) ? tools : [undefined];
  // The keys that it takes from a variable are not taken from the provider's input.
  if (inputVariableIn(running.code)) return variableHits(running, occasions);
  const gaps = occasions.flatMap((tool) => gapsFor(running, tool));
  const all = gaps.length > 0 || !isExact ? gaps : neverSent(running, occasions);
  const groups = groupBy(all, ({ datum }) => (MINOR.includes(datum) ? "note" : "warning"));
  return [
    ...[...groups].map(([severity, some]) => gapHit(running, some, severity)),
    ...(groups.has("warning") ? [] : mistakenHits(running)),
    ...nameHits(running, tools),
  ];
}

/** The keys that any provider sends, and those of them that hold others. */
function knownKeys({ providers }: Registry): { data: ReadonlyMap<string, HookDatum>; parents: ReadonlySet<string> } {
  const sends = providers.flatMap(({ kinds }) => kinds.hooks?.families ?? []).flatMap((family) => family.sends ?? []);
  const data = new Map(sends.flatMap(({ keys }) => Object.entries(keys)));
  return { data, parents: new Set([...data.keys()].flatMap((key) => key.split(".").slice(0, -1))) };
}

function reads({ artifact, code: own }: RunningHook, key: string): boolean {
  return readsKey(own, key, artifact.registry.table(knownKeys).parents);
}

/** The tools with a known input that the hook is for, and whether it is for no others. */
function toolsOf({ artifact: { registry }, hook }: RunningHook): { tools: Capability[]; isExact: boolean } {
  if (!isToolEvent(hook.known?.moment)) return { tools: [], isExact: true };
  if (hook.known?.onlyFor) return { tools: hook.known.onlyFor, isExact: true };
  const dialect = dialectOf(registry, hook);
  if (!hook.matcher || isWildcard(hook.matcher.text)) return { tools: [...TOOLS], isExact: false };
  const branches = dialect ? branchesOf(registry, hook.matcher.text, dialect) : [];
  const meant = branches.flatMap(({ tools }) => tools);
  const isExact = branches.every(({ mcp }) => !mcp) && meant.every((tool) => TOOLS.includes(tool));
  return { tools: TOOLS.filter((tool) => meant.includes(tool)), isExact };
}

/** Undefined where the input is not known. */
function inputOf(event: KnownEvent | undefined, tool: Capability | undefined): Input | undefined {
  const facts = about(event?.family.sends, event).filter(({ tools }) => !tools || (tool && tools.includes(tool)));
  const own = facts.find(({ tools }) => (tools === undefined) === (tool === undefined));
  if (!own) return undefined;
  const toolName = facts.find((fact) => fact.toolName)?.toolName;
  return { keys: new Map(facts.flatMap(({ keys }) => Object.entries(keys))), toolName, evidence: own.evidence };
}

/** The provider's keys for a datum. A patch stands for all that it holds, and a result for the output in it. */
function keysFor(datum: HookDatum, { keys }: Input): string[] {
  const holding = (wanted: HookDatum): string[] => [...keys].flatMap(([key, one]) => (one === wanted ? key : []));
  const wider = datum === "output" ? "result" : datum !== "command" && ARGUMENTS.includes(datum) ? "patch" : undefined;
  return holding(datum).length > 0 || !wider ? holding(datum) : holding(wider);
}

function readsOwnKey(running: RunningHook, datum: HookDatum, given: Input): boolean {
  return keysFor(datum, given).some((key) => {
    if (given.keys.get(key) === "patch") return /apply_patch|(?:Add|Update|Delete)\)? File/.test(running.code.text);
    // To read inside a result is also to read the result.
    return datum === "output" && given.keys.get(key) === "result" ? false : reads(running, key);
  });
}

/** What the hook gets from the tool that it was written for, and not from this provider. */
function gapsFor(running: RunningHook, tool: Capability | undefined): Gap[] {
  const [meant, given] = [inputOf(running.hook.known, tool), inputOf(running.event, tool)];
  if (!meant || !given) return [];
  return [...meant.keys]
    .filter(([key, datum]) => given.keys.get(key) !== datum && reads(running, key))
    .filter(
      ([, datum]) => datum !== "patch" || (!readsOwnKey(running, "path", given) && readsOwnKey(running, "path", meant)),
    )
    .filter(([, datum]) => !readsOwnKey(running, datum, given))
    .map(([key, datum]) => ({ key, datum: datum === "patch" ? "path" : datum, tool, given }));
}

/** For a hook that reads only arguments which none of its tools has, on its own provider too. */
function neverSent(running: RunningHook, tools: readonly (Capability | undefined)[]): Gap[] {
  const { artifact, code: own, event } = running;
  const inputs = tools.map((tool) => ({ tool, given: inputOf(event, tool) }));
  if (!own.isWhole || own.isShared || !isToolEvent(event.moment) || !readsInput(own)) return [];
  const { data, parents } = artifact.registry.table(knownKeys);
  const isSent = (key: string): boolean => inputs.some(({ given }) => !given || given.keys.has(key));
  const read = [...data].filter(
    ([key, datum]) => (ARGUMENTS.includes(datum) || datum === "patch") && reads(running, key),
  );
  if (read.some(([key]) => isSent(key))) return [];
  // `content` alone is too common a word to tell that it is taken from the input.
  const sure = read.filter(([key]) => parents.has(key.split(".")[0] ?? "") || key !== "content");
  const [first = mistakenArgument(running, isSent)] = sure.toSorted(
    ([a], [b]) => Number(own.text.includes(b)) - Number(own.text.includes(a)),
  );
  if (!first) return [];
  const [key, datum] = first;
  return inputs.flatMap(({ tool, given }) =>
    given ? { key, datum: datum === "patch" ? "command" : datum, tool, given } : [],
  );
}

function mistakenArgument(
  { code: own, event }: RunningHook,
  isSent: (key: string) => boolean,
): [string, HookDatum] | undefined {
  const parent = event.family.input?.argumentsKey;
  for (const name of parent ? namesUnder(own, parent) : []) {
    const datum = MISTAKEN_ARGUMENTS.find(([pattern]) => pattern.test(name))?.[1];
    if (datum && !isSent(`${parent}.${name}`)) return [`${parent}.${name}`, datum];
  }
  return undefined;
}

/** For a hook that looks for the arguments, the tool's name, the prompt or the result under a wrong name alone. */
function mistakenHits(running: RunningHook): Hit[] {
  const { event, code: own } = running;
  const given = inputOf(event, undefined);
  if (!given || !own.isWhole || own.isShared || !readsInput(own)) return [];
  const rightKeys = {
    arguments: isToolEvent(event.moment) ? event.family.input?.argumentsKey : undefined,
    "tool-name": keysFor("tool-name", given)[0],
    prompt: keysFor("prompt", given)[0],
    result: keysFor("result", given)[0],
  };
  return (["arguments", "tool-name", "prompt", "result"] as const).flatMap((datum): Hit[] => {
    const right = rightKeys[datum];
    const wrong = MISTAKEN[datum].find((name) => name !== right && takesByName(own, name));
    // `tool` is a key of much else, such as pyproject.toml.
    if (wrong === "tool" && !TOOLS.some((tool) => comparesWithName(running, tool))) return [];
    if (!right || !wrong || (datum === "prompt" ? reads(running, right) : own.text.includes(right))) return [];
    return [
      {
        rule: "hook-input",
        subject: "hook-input",
        severity: "warning",
        at: commandAt(running),
        group: `${running.hook.path.join(".")} ${datum}`,
        message: say.notSent([wrong], [], false),
        suggestion: say.readOwn,
        hint: quoted(right),
        evidence: given.evidence,
      },
    ];
  });
}

function comparesWithName({ code: own, hook }: RunningHook, tool: Capability): boolean {
  const name = inputOf(hook.known, tool)?.toolName;
  return name !== undefined && comparesWith(own, name);
}

function gapHit(running: RunningHook, gaps: [Gap, ...Gap[]], severity: Hit["severity"]): Hit {
  const { event, code: own } = running;
  const unique = <Value>(values: Value[]): Value[] => [...new Set(values)];
  const keys = unique(gaps.map(({ key }) => key));
  const tools = unique(gaps.flatMap(({ tool, datum }) => (tool && ARGUMENTS.includes(datum) ? tool : [])));
  const isForGuard = severity === "warning" && event.moment === "before-tool" && isGuard(own);
  return {
    rule: "hook-input",
    subject: "hook-input",
    severity,
    at: commandAt(running),
    group: `${running.hook.path.join(".")} ${severity}`,
    message: say.notSent(keys, tools, isForGuard),
    suggestion: say.readOwn,
    hint: ownKeys(gaps),
    evidence: gaps[0].given.evidence,
  };
}

function ownKeys(gaps: readonly Gap[]): Message {
  const own = gaps.flatMap(({ datum, given }) => keysFor(datum, given).map((key) => ({ key, given })));
  const patch = own.find(({ key, given }) => given.keys.get(key) === "patch");
  if (patch) return say.inPatch(patch.key);
  return own.length > 0 ? say.keys([...new Set(own.map(({ key }) => key))]) : say.none;
}

function nameHits(running: RunningHook, tools: readonly Capability[]): Hit[] {
  const { hook, event, code: own } = running;
  const pairs = tools.flatMap((tool) => {
    const [meant, given] = [inputOf(hook.known, tool), inputOf(event, tool)];
    if (!meant?.toolName || !given?.toolName || !keysFor("tool-name", given).some((key) => reads(running, key)))
      return [];
    const isMissed = comparesWith(own, meant.toolName) && !comparesWith(own, given.toolName);
    // Code that lowers the name's case takes both spellings.
    const isFolded = meant.toolName.toLowerCase() === given.toolName.toLowerCase() && /lower/i.test(own.text);
    return isMissed && !isFolded ? { from: meant.toolName, to: given.toolName, evidence: given.evidence } : [];
  });
  if (!pairs[0]) return [];
  return [
    {
      rule: "hook-input",
      subject: "hook-input",
      severity: "warning",
      at: commandAt(running),
      group: `${hook.path.join(".")} name`,
      message: say.otherName([...new Set(pairs.map(({ from }) => from))]),
      suggestion: say.acceptOwn,
      hint: say.keys([...new Set(pairs.map(({ to }) => to))]),
      evidence: pairs[0].evidence,
    },
  ];
}

function variableHits(running: RunningHook, tools: readonly (Capability | undefined)[]): Hit[] {
  const { facts, event, hook, code: own } = running;
  const name = facts.inputOnlyOnStdin && inputVariableIn(own);
  const isGiven = hook.fields.some(({ role, value }) => role === "env" && name && name in Object(value));
  if (!name || isGiven) return [];
  const datum = /FILE|PATH/i.test(name)
    ? "path"
    : /NAME/.test(name)
      ? "tool-name"
      : /PROMPT/.test(name)
        ? "prompt"
        : undefined;
  const given = inputOf(event, tools.at(-1));
  const [key = isToolEvent(event.moment) ? event.family.input?.argumentsKey : undefined] =
    datum && given ? keysFor(datum, given) : [];
  return [
    {
      rule: "hook-input",
      subject: "hook-input",
      severity: "warning",
      at: commandAt(running),
      message: say.variable(name),
      suggestion: say.useStdin,
      hint: key ? quoted(key) : undefined,
      evidence: facts.inputOnlyOnStdin?.evidence,
    },
  ];
}
