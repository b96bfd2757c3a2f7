/** Parses a shell script into its commands and blocks. It takes any text, and passes over what it cannot place. */

import { DEEPEST } from "./steps.ts";

export interface Redirection {
  /** Such as `>`, `2>&` or `<<<`. */
  operator: string;
  /** For a here-document, its text. */
  target: string;
}

/** Commands that run if `test` says so. A group has no test, and an `else` an empty one. */
export interface Arm {
  test?: Chain[];
  body: Chain[];
}

export interface ShellCommand {
  kind: "simple" | "block" | "subshell" | "function";
  /** As written, with quotes. For a function, its name; for `case` and `for`, what they go through. */
  words: string[];
  arms: Arm[];
  redirections: Redirection[];
}

/** Pipelines that `&&` and `||` join. */
export type Chain = { after: "" | "&&" | "||"; pipeline: ShellCommand[] }[];

const BLANKS = /(?:[ \t]|\\\n){0,1000}(?:#.*)?/y;
const REDIRECTION = /(?:\d|&)?(?:<<<|<<-?|>>|[<>]&|>\||[<>](?!\())/y;
const OPERATOR = /&&|\|\||;;&?|;&|\|&|[;|&\n()]/y;
/** Their insides have operators that join no commands. */
const EXPRESSION = /\[\[\s[\s\S]{0,2000}?\s\]\]|\(\(.{0,500}?\)\)/y;
const ENDS_WORD = /[\s;|&()<>]/;
const CLOSERS = new Set(["then", "elif", "else", "fi", "do", "done", "esac", "}", ")", ";;", ";&", ";;&"]);
const SEPARATORS = new Set([";", "\n", "&"]);

interface Token {
  kind: "word" | "operator" | "redirection";
  text: string;
  redirection?: Redirection;
}

/** The offset after the quote, bracket or escape that opens at `start`, or after the plain character there. */
export function endOfPiece(text: string, start: number, isQuoted = false, depth = 0): number {
  const [opening, next] = [text[start], text[start + 1]];
  if (opening === "\\") return start + 2;
  if ((opening === "'" && !isQuoted) || opening === "`") return text.indexOf(opening, start + 1) + 1 || text.length;
  const bracket = opening === "$" && (next === "{" || next === "(") ? next : undefined;
  const closing = bracket === "{" ? "}" : bracket || (opening === "(" && !isQuoted) ? ")" : opening === '"' && '"';
  if (!closing) return start + 1;
  if (depth > DEEPEST) return text.length;
  let at = start + (bracket ? 2 : 1);
  while (at < text.length && text[at] !== closing) {
    const aside = closing === ")" && /\s/.test(text[at - 1] ?? "") ? endOfAside(text, at) : at;
    at = aside > at ? aside : endOfPiece(text, at, closing !== ")", depth + 1);
  }
  return at + 1;
}

/** Comments and here-documents inside `$(…)` may have quotes that close nothing. */
function endOfAside(text: string, at: number): number {
  if (text[at] === "#") return text.indexOf("\n", at) + 1 || text.length;
  const mark = text[at] === "<" ? /^<<-? *["']?(\w+)["']?/.exec(text.slice(at, at + 80))?.[1] : undefined;
  return mark ? endOfHereDocument(text, at, mark).end : at;
}

function endOfHereDocument(text: string, from: number, mark: string): { bodyEnd: number; end: number } {
  for (let at = from; at < text.length; ) {
    const end = text.indexOf("\n", at) + 1 || text.length;
    if (text.slice(at, end).trim() === mark) return { bodyEnd: at, end };
    at = end;
  }
  return { bodyEnd: text.length, end: text.length };
}

function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  const hereDocuments: Redirection[] = [];
  let at = 0;
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    const found = pattern.exec(text)?.[0];
    at += found?.length ?? 0;
    return found;
  };
  const takeWord = (): string => {
    const start = at;
    // A bracket belongs to the word in `list=(…)` and `<(…)`.
    const opensList = (): boolean => text[at] === "(" && at > start && /[=<>]/.test(text[at - 1] ?? "");
    if (/[<>]/.test(text[at] ?? "")) at++;
    while (at < text.length && (!ENDS_WORD.test(text[at] as string) || opensList())) at = endOfPiece(text, at);
    if (at === start) at++;
    return text.slice(start, at);
  };
  for (take(BLANKS); at < text.length; take(BLANKS)) {
    const redirecting = take(REDIRECTION);
    if (redirecting) {
      take(BLANKS);
      const redirection = { operator: redirecting, target: takeWord() };
      if (isHereDocument(redirection)) hereDocuments.push(redirection);
      tokens.push({ kind: "redirection", text: redirecting, redirection });
      continue;
    }
    const expression = take(EXPRESSION);
    const operator = expression ? undefined : take(OPERATOR);
    tokens.push(operator ? { kind: "operator", text: operator } : { kind: "word", text: expression ?? takeWord() });
    for (const waiting of operator === "\n" ? hereDocuments.splice(0) : []) {
      const { bodyEnd, end } = endOfHereDocument(text, at, waiting.target.replace(/["'\\]/g, ""));
      waiting.target = text.slice(at, bodyEnd);
      at = end;
    }
  }
  return tokens;
}

export function isHereDocument({ operator }: Redirection): boolean {
  return /^\d?<<-?$/.test(operator);
}

export function parseShell(text: string): Chain[] {
  const tokens = tokensOf(text);
  let at = 0;
  const next = (): string => tokens[at]?.text ?? "";
  const take = (...texts: string[]): boolean => texts.includes(next()) && ++at > 0;
  const takeUpTo = (...ends: string[]): string[] => {
    const words: string[] = [];
    while (at < tokens.length && !take(...ends)) words.push(tokens[at++]?.text ?? "");
    return words;
  };
  const skipLineEnds = (): void => {
    while (next() === "\n") at++;
  };

  function list(depth: number): Chain[] {
    const chains: Chain[] = [];
    if (depth > DEEPEST) at = tokens.length;
    while (at < tokens.length && !CLOSERS.has(next())) {
      if (SEPARATORS.has(next())) at++;
      else chains.push(chain(depth + 1));
    }
    return chains;
  }

  function chain(depth: number): Chain {
    const links: Chain = [];
    for (let after: Chain[number]["after"] | undefined = ""; after !== undefined; ) {
      const pipeline: ShellCommand[] = [];
      do {
        skipLineEnds();
        pipeline.push(command(depth));
      } while (take("|", "|&"));
      links.push({ after, pipeline });
      after = take("&&") ? "&&" : take("||") ? "||" : undefined;
    }
    return links;
  }

  function command(depth: number): ShellCommand {
    const found: ShellCommand = { kind: "simple", words: [], arms: [], redirections: [], ...compound(depth) };
    for (let token = tokens[at]; token; token = tokens[++at]) {
      if (token.redirection) found.redirections.push(token.redirection);
      else if (token.kind === "word" && found.kind === "simple") found.words.push(token.text);
      else break;
    }
    return found;
  }

  function compound(depth: number): Partial<ShellCommand> | undefined {
    const closedBy = (closer: string): Chain[] => {
      const body = list(depth);
      take(closer);
      return body;
    };
    if (take("{")) return { kind: "block", arms: [{ body: closedBy("}") }] };
    if (take("(")) return { kind: "subshell", arms: [{ body: closedBy(")") }] };
    if (take("while", "until")) return { kind: "block", arms: [{ test: closedBy("do"), body: closedBy("done") }] };
    if (take("for")) return { kind: "block", words: takeUpTo("do"), arms: [{ test: [], body: closedBy("done") }] };
    const arms: Arm[] = [];
    if (take("if")) {
      do arms.push({ test: closedBy("then"), body: list(depth) });
      while (take("elif"));
      if (take("else")) arms.push({ test: [], body: list(depth) });
      take("fi");
      return { kind: "block", arms };
    }
    if (take("case")) {
      const words = ["case", ...takeUpTo("in")];
      for (skipLineEnds(); at < tokens.length && !take("esac"); skipLineEnds()) {
        takeUpTo(")");
        arms.push({ test: [], body: list(depth) });
        take(";;", ";&", ";;&");
      }
      return { kind: "block", words, arms };
    }
    const isFunction = take("function") || (tokens[at + 1]?.text === "(" && tokens[at + 2]?.text === ")");
    if (!isFunction || depth > DEEPEST) return undefined;
    const words = [next()];
    at++;
    if (take("(")) take(")");
    skipLineEnds();
    return { kind: "function", words, arms: [{ body: [[{ after: "", pipeline: [command(depth + 1)] }]] }] };
  }

  const chains: Chain[][] = [];
  for (; at < tokens.length; at++) chains.push(list(0));
  return chains.flat();
}
