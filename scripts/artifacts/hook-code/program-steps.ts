/** Turns Python or JavaScript into steps. Its blocks are told by their indentation. */

import { argumentsAt, formOfValue, type Language, type Program, readProgram, statusesOfValue } from "./program-text.ts";
import { type CodeStep, DEEPEST, STDERR, STDOUT } from "./steps.ts";

/** A name with what is called on it. What follows `(`, `exitCode =` or `return` is its value. */
const ACTION = /\b(?:exitCode ?= ?|return\b ?|[A-Za-z_][\w.]{0,80}\(?)/g;
const PRINTS = /^(?:print|console\.(?:log|info)|(?:\w+\.)?stdout\.write)\($/;
const PRINTS_ERROR = /^(?:console\.(?:error|warn)|(?:\w+\.)?stderr(?:\.buffer)?\.write|warnings\.warn)\($/;
/** These take the stream as an argument. */
const WRITES = /^(?:(?:\w+\.)?write(?:File)?Sync|os\.write)\($/;
const DUMPS = /^json\.dump\($/;
const EXITS = /^(?:(?:sys|process|Deno)\.exit|os\._exit|exit|SystemExit)\($/;
const MAKES_ERROR = /^\w*(?:Error|Exception)\($/;
/** A logger, a library's way to print or another program may write to standard error. */
const MAY_EXPLAIN =
  /^(?:\w*log\w*\.|subprocess\.|os\.system|(?:\w+\.)?(?:execSync|execFile|spawn)|traceback\.)|stderr|print|echo/i;

const DEFINES =
  /^\s*(?:export )?(?:default )?(?:async )?(?:(?:def|function) +(\w+)|(?:const|let|var) (\w+) ?= ?(?:async )?(?:function\b|(?:\([^()]*\)|\w+) ?=>))/;
const HANDLES_ERROR = /\b(?:except|catch)\b|\.on\(["']error/;
const BRANCHES = /\b(?:if|elif|else|for|while|case|default|class|setTimeout)\b/;
/** The line that closes a long signature or condition belongs to the line that opened it. */
const CLOSES_HEADER = /^\s*\)/;
const MOST_ACTIONS = 20_000;

interface Block {
  indent: number;
  steps: CodeStep[];
}

export function programSteps(text: string, language: Language): CodeStep[] {
  const program = readProgram(text, language);
  const catchesErrors = HANDLES_ERROR.test(program.code);
  const top: Block = { indent: -1, steps: [] };
  const open = [top];
  let [offset, left] = [0, MOST_ACTIONS];
  for (const line of program.code.split("\n")) {
    const [start, indent] = [offset, line.search(/\S/)];
    offset += line.length + 1;
    if (indent < 0) continue;
    while ((open.at(-1) ?? top).indent >= indent + (CLOSES_HEADER.test(line) ? 1 : 0)) open.pop();
    const header = DEFINES.exec(line);
    const steps: CodeStep[] = [];
    for (const { 0: action, index } of line.matchAll(ACTION)) {
      if (index < (header?.[0].length ?? 0) || left-- <= 0) continue;
      const isThrown = !catchesErrors && /\b(?:raise|throw new) $/.test(line.slice(Math.max(0, index - 10), index));
      steps.push(...actionSteps(program, action, start + index + action.length, isThrown));
    }
    const written = text.slice(start, start + Math.min(line.length, 400));
    const name = header?.[1] ?? header?.[2];
    const isHandler = HANDLES_ERROR.test(written) && /\b(?:except|catch|on)\b/.test(line);
    const around = (open.at(-1) ?? top).steps;
    if (name) around.push({ is: "function", name, steps });
    else if (isHandler || BRANCHES.test(line)) around.push({ is: "branch", condition: written, isHandler, steps });
    else {
      for (const step of steps) around.push(step);
      continue;
    }
    if (open.length < DEEPEST) open.push({ indent, steps });
  }
  return top.steps;
}

/** `end` is the offset after the action, where its value starts. */
function actionSteps(program: Program, action: string, end: number, isThrown: boolean): CodeStep[] {
  if (/^(?:exitCode ?=|return\b)/.test(action)) {
    const length = program.code.slice(end, end + 300).search(/[;}\n]|$/);
    const value = program.code.slice(end, end + length).trim();
    if (action.startsWith("exitCode")) return exitSteps(program, value);
    return [{ is: "return", statuses: statusesOfValue(program, value) }];
  }
  if (action === "sys.stdout" && /^ ?= /.test(program.code.slice(end, end + 3))) {
    const value = program.code.slice(end, end + 40);
    // A wrapper around the stream only changes its encoding.
    const to = /^ ?= sys\.stderr/.test(value) ? STDERR : /^ ?= open\((?!sys|1)/.test(value) ? "away" : STDOUT;
    return [{ is: "redirect", moves: [[STDOUT, to]] }];
  }
  const isCall = action.endsWith("(");
  const value = isCall ? argumentsAt(program, end) : "";
  if (EXITS.test(action)) return exitSteps(program, value);
  if (isThrown && MAKES_ERROR.test(action)) return failingSteps(value);
  const print = printOf(program, action, value);
  if (print) return print;
  // A function that is only named is handed to something that calls it.
  const name = action.replace(/^.*\.|\($/g, "");
  return [{ is: "call", name, text: value, otherwise: MAY_EXPLAIN.test(action) ? [{ is: "unseen" }] : [] }];
}

function printOf(program: Program, action: string, value: string): CodeStep[] | undefined {
  const printing = (stream: number, printed: string): CodeStep[] => {
    const form = formOfValue(program, printed);
    return form ? [{ is: "print", stream, form, text: printed }] : [];
  };
  if (PRINTS_ERROR.test(action)) return printing(STDERR, value);
  if (DUMPS.test(action) && /\bstdout\b/.test(value))
    return [{ is: "print", stream: STDOUT, form: "json", text: value }];
  if (WRITES.test(action)) {
    const [, to = "", printed = ""] = /^([^,]*), *(.*)/s.exec(value) ?? [];
    return /^2$|stderr/.test(to) ? printing(STDERR, printed) : /^1$|stdout/.test(to) ? printing(STDOUT, printed) : [];
  }
  if (!PRINTS.test(action)) return undefined;
  const file = /\bfile ?= ?([\w.]+)/.exec(value)?.[1] ?? "stdout";
  return /stdout/.test(file) ? printing(STDOUT, value) : /err/.test(file) ? printing(STDERR, value) : [];
}

function exitSteps(program: Program, value: string): CodeStep[] {
  if (formOfValue(program, value) === "text") return failingSteps(value);
  const called = /^(?:await )?(\w+)\([^()]*\)$/.exec(value)?.[1];
  const unknown: CodeStep = { is: "exit", statuses: [undefined] };
  if (called) return [{ is: "call", name: called, text: "", exits: true, otherwise: [unknown] }];
  return [{ is: "exit", statuses: statusesOfValue(program, value) }];
}

/** An exit with words, or an error that nothing catches, prints them and exits with 1. */
function failingSteps(text: string): CodeStep[] {
  return [
    { is: "print", stream: STDERR, form: "text", text },
    { is: "exit", statuses: [1] },
  ];
}
