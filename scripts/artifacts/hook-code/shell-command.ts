/** The parts of one simple command of a shell. */

import { type Chain, endOfPiece, type ShellCommand } from "./shell-syntax.ts";

const ASSIGNMENT = /^([A-Za-z_]\w*)\+?=(.*)$/s;
/** Words that only lead up to the program. */
const LEAD = /^(?:!|exec|env|time|builtin|local|export|readonly|declare|-\w+)$/;

export interface Call {
  /** Without its folder. Empty where the command only sets variables or redirects. */
  program: string;
  args: string[];
  assignments: [name: string, value: string][];
}

export function callOf({ kind, words }: ShellCommand): Call {
  if (kind !== "simple") return { program: "", args: [], assignments: [] };
  const found = words.findIndex((word) => !LEAD.test(word) && !ASSIGNMENT.test(word));
  const at = found < 0 ? words.length : found;
  const assignments = words.slice(0, at).flatMap((word): Call["assignments"] => {
    const [, name, value = ""] = ASSIGNMENT.exec(word) ?? [];
    return name ? [[name, value]] : [];
  });
  return { program: unquoted(words[at] ?? "").replace(/^\S*\//, ""), args: words.slice(at + 1), assignments };
}

export function unquoted(word: string): string {
  let text = "";
  for (let at = 0, end = 0; at < word.length; at = end) {
    end = endOfPiece(word, at);
    const inner = word.slice(at + 1, end - 1);
    text += word[at] === "'" ? inner : word[at] === '"' ? inner.replace(/\\(["$`\\])/g, "$1") : word.slice(at, end);
  }
  return text;
}

/** The arguments that are no options. */
export function operandsOf({ args }: Call): string[] {
  return args.filter((word) => !word.startsWith("-"));
}

/** The commands between the brackets, if the word starts with `$(…)`. */
export function substitutionAt(word: string): string | undefined {
  const start = /^"?\$\((?!\()/.exec(word)?.[0].length;
  return start === undefined ? undefined : word.slice(start, endOfPiece(word, start - 2) - 1);
}

/** Every command of a script, at any depth. */
export function commandsIn(chains: readonly Chain[]): ShellCommand[] {
  return chains
    .flat()
    .flatMap(({ pipeline }) => pipeline)
    .flatMap((one) => [one, ...one.arms.flatMap(({ test = [], body }) => commandsIn([...test, ...body]))]);
}

export function wordsIn(commands: readonly ShellCommand[]): string {
  return commands.map(({ words }) => words.join(" ")).join(" | ");
}
