/** The text of a Python or JavaScript program: its strings, its brackets and the values of its names. */

import { groupBy } from "../../util/values.ts";
import { type Form, OPENS_JSON, type Statuses } from "./steps.ts";

export type Language = "python" | "javascript";

export interface Program {
  text: string;
  /** With blanks for its comments and the insides of its strings. Each character keeps its offset. */
  code: string;
  /** For the offset of each `(`, that of its `)`. */
  closings: ReadonlyMap<number, number>;
  /** All that it assigns to each name, as far as the end of the line. */
  values: ReadonlyMap<string, string[]>;
}

const ONE_LINE_STRING = /"(?:[^"\\\n]|\\.){0,5000}"|'(?:[^'\\\n]|\\.){0,5000}'/.source;
const REGULAR_EXPRESSION = /(?<=[(=,:!&|[] ?|^[ \t]{0,80})\/(?:[^/\\\n]|\\.){1,500}\//.source;
const NOT_CODE: Record<Language, RegExp> = {
  python: new RegExp(`#.*|("""|''')[^]*?(?:\\1|$)|${ONE_LINE_STRING}`, "g"),
  javascript: new RegExp(
    `//.*|/\\*[^]*?(?:\\*/|$(?![^]))|\`[^]*?(?:(?<!\\\\)\`|$(?![^]))|${ONE_LINE_STRING}|${REGULAR_EXPRESSION}`,
    "gm",
  ),
};
/** Also a member of an enum or of an object of constants. */
const ASSIGNMENT = /\b(\w{1,80})(?:(?:: ?\w{1,40})? ?\+?=(?![=>])|:(?= ?\d+\b)) ?/g;
const STRING = /^[rbf]{0,2}("""|'''|["'`])/;
const MAKES_JSON = /^(?:json\.dumps|JSON\.stringify)\b/;
const READS_FILE = /\bopen\(|\bread_text\(|\breadFileSync\((?!0)/;
const MAKES_WORDS = /^(?:datetime\.|new Date\b|os\.getcwd|process\.cwd|time\.)/;
const LONGEST_CALL = 20_000;

export function readProgram(text: string, language: Language): Program {
  const code = text.replace(NOT_CODE[language], (part) =>
    /^(?:#|\/[/*])/.test(part) ? " ".repeat(part.length) : `"${" ".repeat(Math.max(0, part.length - 2))}"`,
  );
  const assigned = groupBy(code.matchAll(ASSIGNMENT), ([, name = ""]) => name);
  const valueAfter = ({ 0: found, index }: RegExpExecArray): string =>
    text.slice(index + found.length, index + found.length + 200).split("\n")[0] ?? "";
  return {
    text,
    code,
    closings: closingsIn(code),
    values: new Map([...assigned].map(([name, all]) => [name, all.slice(0, 8).map(valueAfter)])),
  };
}

/** What stands between the bracket before `start` and the one that closes it. */
export function argumentsAt({ text, closings }: Program, start: number): string {
  return text.slice(start, Math.min(closings.get(start - 1) ?? start, start + LONGEST_CALL)).trim();
}

function closingsIn(code: string): Map<number, number> {
  const closings = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: bracket, index } of code.matchAll(/[()]/g)) {
    if (bracket === "(") open.push(index);
    else closings.set(open.pop() ?? -1, index);
  }
  return closings;
}

/** Undefined for an empty line. */
export function formOfValue(program: Program, value: string, depth = 0): Form | undefined {
  const opening = STRING.exec(value)?.[0];
  const inside = value.slice(opening?.length);
  if (value === "" || (opening && /^(?:\\n)*["'`]$/.test(inside))) return undefined;
  // In an f-string or a template, a brace opens a value.
  const first = opening
    ? /^\$?\{(\w+)\}/.exec(inside)?.[1]
    : /^(\w+)(?:\.(?:strip|trim)\(\))?(?: *[,;+]|$)/.exec(value)?.[1];
  if (opening && !first) return OPENS_JSON.test(inside) ? "json" : inside.startsWith("$") ? "unknown" : "text";
  if (MAKES_JSON.test(value)) return "json";
  if (READS_FILE.test(value)) return /json/i.test(value) ? "unknown" : "text";
  if (MAKES_WORDS.test(value)) return "text";
  const handle = /^(\w+)\.read\(\)/.exec(value)?.[1];
  if (handle) return program.code.includes(`) as ${handle}:`) && !/\.json\b/.test(program.text) ? "text" : "unknown";
  const values = depth < 3 ? program.values.get(first ?? "") : undefined;
  return values?.every((one) => (formOfValue(program, one, depth + 1) ?? "text") === "text") ? "text" : "unknown";
}

/** The exit codes that an expression may stand for: a number, a name for one, or a choice between such. */
export function statusesOfValue({ values }: Program, value: string): Statuses {
  const choice = /^(\S+) if .* else (\S+)$|\? *(\S+) *: *(\S+)$/s.exec(value.slice(0, 300));
  const statuses = (choice?.slice(1).filter(Boolean) ?? [value || "0"]).flatMap((one) => {
    const name = /^(?:\w+\.)?(\w+?)(?:\.value)?$/.exec(one.replace(/\.value$/, ""))?.[1] ?? "";
    return (values.get(name) ?? [one]).map((text) => /^(\d+)\s*(?:$|[;,#/}])/.exec(text)?.[1]);
  });
  return [...new Set(statuses)].map((digits) => (digits === undefined ? undefined : Number(digits)));
}
