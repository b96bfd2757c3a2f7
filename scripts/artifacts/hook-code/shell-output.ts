/** What a shell command prints, and what its variables hold. */

import { type Call, callOf, operandsOf, substitutionAt, unquoted } from "./shell-command.ts";
import { isHereDocument, parseShell, type ShellCommand } from "./shell-syntax.ts";
import { type Form, OPENS_JSON, type Statuses } from "./steps.ts";

/** All that a script assigns to each variable, as written. */
export type Variables = ReadonlyMap<string, string[]>;

const PRINTS_WORDS = /^(?:date|pwd|ls|tree|find|whoami|hostname|uname|uptime|df|du|wc)$/;
const GIT_PRINTS_WORDS = /^(?:status|log|diff|branch|show|rev-parse|describe|shortlog)$/;
const PRINTS_FILE = /^(?:cat|head|tail)$/;
/** These hand on text of the form that they are given. */
const FILTER = /^(?:cat|head|tail|tee|sort|uniq|tr|cut|sed|[ef]?grep)$/;
const MAKES_NO_OUTPUT = /^-\w*q|^--(?:quiet|silent|delete|exec)|^-(?:delete|exec)/;
/** A bell, or a code for the terminal other than a colour. */
const CONTROL_CODE = /^\$?\\(?:a|007|(?:033|e|x1b)\])/;
const CHANGES_BRANCH = /^git branch (?:-[dDmMfu]|\w)/;
const FIRST_VARIABLE = /^\$\{?(\w+)/;
const FIRST_PLACEHOLDER = /^%[sb]/;
/** How many variables are followed to find a value. */
const FURTHEST = 3;

/** Undefined where it is not known to print anything. `piped` is the form of what the command before it prints. */
export function formOf(command: ShellCommand, variables: Variables, piped?: Form, depth = 0): Form | undefined {
  const call = callOf(command);
  const { program, args } = call;
  if (program === "echo" || program === "printf") return echoedForm(call, variables, depth);
  if (args.some((word) => MAKES_NO_OUTPUT.test(word))) return undefined;
  if (CHANGES_BRANCH.test(command.words.join(" "))) return undefined;
  if (program === "jq") return "unknown";
  const hereDocument = command.redirections.find(isHereDocument);
  if (program === "cat" && hereDocument) return formOfText(hereDocument.target, variables, depth);
  if (piped && FILTER.test(program)) return piped;
  const operands = operandsOf(call).filter((word) => !/^\d+$/.test(word));
  if (PRINTS_FILE.test(program)) return operands.length === 0 ? "unknown" : formOfFile(operands.join(" "), variables);
  const isReport = program === "git" && operands.slice(0, 2).some((word) => GIT_PRINTS_WORDS.test(word));
  return isReport || PRINTS_WORDS.test(program) ? "text" : undefined;
}

function echoedForm({ program, args }: Call, variables: Variables, depth: number): Form | undefined {
  if (program === "printf" && args[0] === "-v") return undefined;
  const [first = "", second = ""] = args
    .filter((word) => !/^-[neE-]+$/.test(word))
    .map(unquoted)
    .filter(Boolean);
  return formOfText(program === "printf" && FIRST_PLACEHOLDER.test(first) ? second : first, variables, depth);
}

function formOfFile(path: string, variables: Variables): Form {
  const values = variables.get(FIRST_VARIABLE.exec(unquoted(path))?.[1] ?? "") ?? [];
  return /json|stdin|mktemp/i.test([path, ...values].join(" ")) ? "unknown" : "text";
}

/** JSON can be told from words by how it starts. */
function formOfText(text: string, variables: Variables, depth: number): Form | undefined {
  if (/^(?:\s|\\n)*$/.test(text) || CONTROL_CODE.test(text)) return undefined;
  if (OPENS_JSON.test(text)) return "json";
  if (!/^[$`]/.test(text)) return "text";
  if (depth >= FURTHEST) return "unknown";
  const inner = substitutionAt(text);
  if (inner !== undefined) {
    const pipeline = parseShell(inner)[0]?.[0]?.pipeline ?? [];
    const pipe = (piped: Form | undefined, one: ShellCommand): Form | undefined =>
      formOf(one, variables, piped, depth + 1);
    return pipeline.reduce(pipe, undefined) ?? "unknown";
  }
  const name = FIRST_VARIABLE.exec(text)?.[1] ?? "";
  const values = variables.get(name);
  // One that the script never sets is an argument, or comes from the environment or from `read`.
  if (!values) return /^\d*$|json|input|payload|line/i.test(name) ? "unknown" : "text";
  const forms = values
    .map(unquoted)
    .filter((value) => FIRST_VARIABLE.exec(value)?.[1] !== name)
    .slice(0, 8)
    .flatMap((value) => formOfText(value, variables, depth + 1) ?? []);
  return forms.every((form) => form === "text") ? "text" : "unknown";
}

/** The exit codes that the argument of `exit` may stand for. */
export function statusesOf(word: string | undefined, variables: Variables): Statuses {
  const text = unquoted(word ?? "");
  const values = variables.get(FIRST_VARIABLE.exec(text)?.[1] ?? "")?.map(unquoted) ?? [text];
  return [...new Set(values.map((value) => (/^\d+$/.test(value) ? Number(value) : undefined)))];
}
