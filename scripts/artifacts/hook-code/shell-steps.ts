/** Turns a shell script into steps. */

import { groupBy } from "../../util/values.ts";
import { programSteps } from "./program-steps.ts";
import { type Call, callOf, commandsIn, substitutionAt, unquoted, wordsIn } from "./shell-command.ts";
import { formOf, statusesOf, type Variables } from "./shell-output.ts";
import { type Chain, isHereDocument, parseShell, type Redirection, type ShellCommand } from "./shell-syntax.ts";
import { type CodeStep, type Form, type Move, STDERR, STDOUT, type StatusFate } from "./steps.ts";

/** The steps of the script that a command with these words starts, if it starts one that can be read. */
export type ScriptFinder = (words: string[]) => CodeStep[] | undefined;

interface Script {
  variables: Variables;
  findScript: ScriptFinder;
  /** Whether the code may act on any command's failure, by `set -e` or `$?`. */
  heedsFailures: boolean;
  hasPipefail: boolean;
  /** How many scripts, each written inside the other, this one is in. */
  nesting: number;
}

/** Programs that give no reason when they find nothing. */
const QUIET =
  /^(?:\[.*|\(\(.*|test|true|false|:|[ef]?grep|rg|jq|sed|awk|tr|cut|sort|head|tail|wc|cat|read|set|command|which|type|basename|dirname|shift|continue|break|)$/s;
const ALWAYS_SUCCEEDS = /^(?:true|:|echo|printf|exit 0)(?: |$)/;
const LOOKS_FOR_PROGRAM = /^[ |!]*(?:command -v|which|type|hash) /;
const SHELL = /^(?:ba|z|da)?sh$/;
const OTHER_INTERPRETER = /^(?:python[\d.]*|node)$/;
const TAKES_CODE = /^-\w*[ce]$/;
export const EXITS_ON_ERROR = /(?:^|[;\n])[ \t]*set +(?:-\w*e|-o errexit)|^#!.* -\w*e/;
const MOST_NESTED = 3;

export function shellSteps(text: string, findScript: ScriptFinder = () => undefined, nesting = 0): CodeStep[] {
  const chains = parseShell(text);
  const assigned = groupBy(
    commandsIn(chains).flatMap((one) => callOf(one).assignments),
    ([name]) => name,
  );
  const script: Script = {
    variables: new Map([...assigned].map(([name, all]) => [name, all.map(([, value]) => value)])),
    findScript,
    heedsFailures: EXITS_ON_ERROR.test(text) || /\$\?|PIPESTATUS/.test(text),
    hasPipefail: text.includes("pipefail"),
    nesting,
  };
  return listSteps(script, chains, "kept");
}

/** `fate` is that of the last command. */
function listSteps(script: Script, chains: readonly Chain[], fate: StatusFate): CodeStep[] {
  return chains.flatMap((chain, index) => {
    const next = chains[index + 1]?.[0]?.pipeline ?? [];
    const isHandedOn = script.heedsFailures || wordsIn(next) === "exit";
    return chainSteps(script, chain, next.length === 0 ? fate : isHandedOn ? "kept" : "dropped");
  });
}

/** Each pipeline runs only if the one before it has turned out a certain way. */
function chainSteps(script: Script, chain: Chain, fate: StatusFate): CodeStep[] {
  const lastFallback = chain.findLastIndex(({ after }) => after === "||");
  const endsWell = lastFallback >= 0 && ALWAYS_SUCCEEDS.test(wordsIn(chain[lastFallback]?.pipeline ?? []));
  return chain.flatMap(({ pipeline }, index) => {
    const own = index < lastFallback ? (endsWell ? "dropped" : "tested") : fate;
    const steps = pipelineSteps(script, pipeline, own, index < chain.length - 1);
    const condition = wordsIn(chain[index - 1]?.pipeline ?? []);
    return index === 0 ? steps : { is: "branch", condition, isHandler: LOOKS_FOR_PROGRAM.test(condition), steps };
  });
}

function pipelineSteps(script: Script, pipeline: ShellCommand[], fate: StatusFate, isCondition: boolean): CodeStep[] {
  let form: Form | undefined;
  return pipeline.flatMap((command, index): CodeStep[] => {
    const isPiped = index < pipeline.length - 1;
    form = formOf(command, script.variables, form);
    const own = isPiped && !script.hasPipefail && !script.heedsFailures ? "dropped" : fate;
    const steps = commandSteps(script, command, own, isCondition || fate === "tested" || script.heedsFailures);
    // What a filter prints is told by the commands before it.
    if (form)
      steps.push({ is: "print", stream: STDOUT, form, text: printedBy(pipeline.slice(0, index + 1).slice(-4)) });
    const moves: Move[] = [...(isPiped ? [[STDOUT, "away"] as Move] : []), ...command.redirections.flatMap(movesOf)];
    if (wordsIn([command]) === "exec") return [{ is: "redirect", moves }];
    // `tee` may hand on to standard error what it is given.
    if (/^tee .*(?:stderr|>\()/.test(wordsIn([command]))) steps.push({ is: "unseen" });
    return moves.length > 0 ? [{ is: "redirect", moves, steps }] : steps;
  });
}

function printedBy(pipeline: ShellCommand[]): string {
  const hereDocuments = pipeline.flatMap(({ redirections }) => redirections.filter(isHereDocument));
  return hereDocuments[0]?.target ?? wordsIn(pipeline);
}

function movesOf({ operator, target }: Redirection): Move[] {
  if (!operator.includes(">")) return [];
  const named = { "/dev/stdout": STDOUT, "/dev/stderr": STDERR }[unquoted(target)];
  const to = operator.endsWith("&") && /^\d$/.test(target) ? Number(target) : (named ?? "away");
  const streams = operator.startsWith("&") ? [STDOUT, STDERR] : [Number.parseInt(operator, 10) || STDOUT];
  // `>(tee log)` may hand it on.
  return target.startsWith(">(") && streams.includes(STDERR) ? [] : streams.map((stream) => [stream, to]);
}

/** `isHeeded` says whether what follows may depend on the command's failure. */
function commandSteps(script: Script, command: ShellCommand, fate: StatusFate, isHeeded: boolean): CodeStep[] {
  const { kind, words, arms } = command;
  if (kind === "simple") return simpleSteps(script, command, fate, isHeeded);
  const steps = arms.flatMap(({ test, body }): CodeStep[] => {
    const inner = listSteps(script, body, kind === "block" ? fate : "kept");
    if (!test) return inner;
    const condition = wordsIn([command, ...commandsIn(test)]);
    return [
      ...listSteps(script, test, "tested"),
      { is: "branch", condition, isHandler: LOOKS_FOR_PROGRAM.test(condition), steps: inner },
    ];
  });
  if (kind === "function") return [{ is: "function", name: words[0] ?? "", steps }];
  return kind === "subshell" ? [{ is: "process", fate, steps }] : steps;
}

function simpleSteps(script: Script, command: ShellCommand, fate: StatusFate, isHeeded: boolean): CodeStep[] {
  const call = callOf(command);
  const { program, args } = call;
  if (program === "exit" || program === "return")
    return [{ is: program, statuses: statusesOf(args[0], script.variables) }];
  if (program === "echo" || program === "printf") return [];
  const inner = script.findScript(command.words.map(unquoted)) ?? inlineSteps(script, command, call);
  if (inner) return [{ is: "process", fate: command.words[0] === "exec" ? "kept" : fate, steps: inner }];
  if (program === "") return capturedSteps(script, call, isHeeded);
  const isAimedAtErrors = command.redirections.some(({ target }) => target === String(STDERR));
  const mayExplain = isAimedAtErrors || program === "trap" || (isHeeded && !QUIET.test(program));
  const otherwise: CodeStep[] = [{ is: "unseen", hasSucceeded: !mayExplain }];
  return [{ is: "call", name: program, text: args.join(" "), otherwise }];
}

/** The steps of code that an interpreter is given as an argument or a here-document. */
function inlineSteps(script: Script, { redirections }: ShellCommand, { program, args }: Call): CodeStep[] | undefined {
  const isShell = SHELL.test(program);
  if ((!isShell && !OTHER_INTERPRETER.test(program)) || script.nesting >= MOST_NESTED) return undefined;
  const argument = args.find((_, index) => TAKES_CODE.test(args[index - 1] ?? ""));
  const text = argument === undefined ? redirections.find(isHereDocument)?.target : unquoted(argument);
  if (text === undefined) return undefined;
  if (isShell) return shellSteps(text, script.findScript, script.nesting + 1);
  return programSteps(text, program === "node" ? "javascript" : "python");
}

/** In `name=$(…)` the variable takes standard output, and standard error still gets out. */
function capturedSteps(script: Script, { assignments }: Call, isHeeded: boolean): CodeStep[] {
  if (script.nesting >= MOST_NESTED) return [];
  return assignments.flatMap(([, value]): CodeStep[] => {
    const chains = parseShell(substitutionAt(value) ?? "");
    const steps = listSteps({ ...script, nesting: script.nesting + 1 }, chains, isHeeded ? "tested" : "kept");
    return [{ is: "redirect", moves: [[STDOUT, "away"]], steps: [{ is: "process", fate: "tested", steps }] }];
  });
}
