import { type Artifact, pagesOf } from "../../../artifacts/artifact.ts";
import { distinctStarts } from "../../../artifacts/scripts/faults.ts";
import { type FoundStart, isShellScript, lineAt, readerOf, shellCodeOf } from "../../../artifacts/scripts/language.ts";
import { defineMessages } from "../../../util/message.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";
import { andOthers, NO_FACTS, oneForEachCause } from "./one-for-each-cause.ts";
import { isMeantFor, type System } from "./systems.ts";

export const rules = defineRules({
  "script-platform": {
    layer: "body",
    isMendedInPlace: true,
    cause: "A script, or the command that starts it, needs something that Linux, macOS or Windows lacks.",
    remedy: "Use a form that all have, or name the systems in `compatibility`.",
    bad: () => example.skillWithScript("#!/bin/sh\ndate -d yesterday\n"),
    good: () => example.skillWithScript("#!/bin/sh\ndate -d yesterday 2>/dev/null || date -v-1d\n"),
  },
});

const CAUSES = {
  python3: ["Windows", "On Windows that name is often missing, or only opens the Microsoft Store."],
  python: ["macOS", "macOS and many Linux systems have only `python3`."],
  gnu: ["macOS", "That is GNU's, and fails on macOS."],
  bsd: ["Linux", "That is the form for macOS, and fails on Linux."],
  bash4: ["macOS", "That takes bash 4, and macOS comes with 3.2."],
  module: ["Windows", "Python on Windows lacks that module."],
} as const satisfies Record<string, [System, string]>;

type Cause = keyof typeof CAUSES;

const say = defineMessages("script-platform", {
  startedBy: (cause: Cause, path: string, others: number) =>
    `${andOthers(path, others)} is started with \`${cause}\`. ${CAUSES[cause][1]}`,
  uses: (cause: Cause, path: string, others: number, form: string, line: number) =>
    `${andOthers(path, others)} uses \`${form}\` in line ${line}. ${CAUSES[cause][1]}`,
  eitherName: 'Add: "Use `python3`, or `python` where that fails."',
  chooseName: "If it has to run there, have the command choose the name that works, or start the script with `uv run`.",
  inSkill: "Use a form that every system has, or name the systems in `compatibility`.",
  inHook: "Use a form that every system has.",
});

/** The start of a command, and that with its other options. */
const COMMAND = String.raw`(?:^|[;&|(\x60]|\b(?:if|then|do|xargs|sudo|-exec) )[ \t]{0,80}`;
const command = (name: string, option: string): RegExp =>
  new RegExp(String.raw`${COMMAND}${name}(?: +-[\w-]+){0,5} +${option}`, "m");

const SHELL_FORMS: [Cause, string, RegExp][] = [
  ["gnu", "sed -i", command("sed", `-[Er]?i +(?!''|"")`)],
  ["gnu", "grep -P", command("grep", String.raw`-[a-zA-Z]{0,5}P[a-zA-Z]{0,5}\b`)],
  ["gnu", "date -d", command("date", String.raw`(?:-d|--date)\b`)],
  ["gnu", "stat -c", command("stat", "(?:-c|--format|--printf)")],
  ["gnu", "find -printf", /\bfind .{0,200} -printf /],
  ["gnu", "head -n -N", command("head", String.raw`-n ?-\d`)],
  ["gnu", "du -b", command("du", String.raw`-s?bs?\b`)],
  ["gnu", "timeout", command("timeout", String.raw`[\d"$]`)],
  ["bsd", "sed -i ''", command("sed", `-i +(?:''|"")`)],
  ["bsd", "date -v", command("date", "-[vj]")],
  ["bsd", "stat -f", command("stat", `-f ?["'%]`)],
  ["bash4", "declare -A", command("(?:declare|local|typeset)", "-[a-z]?A")],
  ["bash4", "local -n", command("(?:declare|local)", "-n ")],
  ["bash4", "mapfile", command("(?:mapfile|readarray)", "")],
  ["bash4", "${name,,}", /\$\{\w+,,?\}/],
  ["bash4", "${name^^}", /\$\{\w+\^\^?\}/],
];

/** Unindented, so not under `try` or a test of the system. */
const UNIX_MODULE = /^(?:import (?:[\w.]+, *){0,20}|from )(fcntl|termios|pty|tty|pwd|grp|resource|curses|syslog)\b/m;
const LOOKS_AT_SYSTEM = /\buname\b|OSTYPE|BASH_VERSI|\bg(?:sed|date|timeout|stat|grep)\b|command -v timeout/;
/** In a virtual environment `python` is there on every system. */
const KNOWS_BOTH_NAMES =
  /\bpy -3\b|`py`|\bpython3\b.{0,80}\bpython(?![\w.-])|(?<![\w`-])`?python(?![\w.-]).{0,80}\bpython3\b/;
const HAS_ENVIRONMENT = /venv\b|\bconda\b|virtualenv/;

interface Fault {
  cause: Cause;
  use?: { form: string; line: number };
}

export const check = defineCheck({
  kinds: ["skill", "hooks"],
  appliesTo: ({ scripts }) => scripts.length > 0,
  relevantFacts: NO_FACTS,
  run(artifact) {
    const isSkill = artifact.kind === "skill";
    const faults = distinctStarts(artifact).flatMap((start) =>
      faultsOf(start).map((fault) => ({ ...fault, path: start.file.path, at: start.at })),
    );
    return oneForEachCause(faults)
      .filter(({ cause }) => isMeantFor(artifact, CAUSES[cause][0]) && !isProvidedFor(artifact, cause))
      .map(({ cause, path, others, at, use }) => ({
        rule: "script-platform",
        severity: "note",
        at,
        message: use ? say.uses(cause, path, others, use.form, use.line) : say.startedBy(cause, path, others),
        suggestion: use ? say[isSkill ? "inSkill" : "inHook"] : say[isSkill ? "eitherName" : "chooseName"],
      }));
  },
});

function faultsOf(start: FoundStart): Fault[] {
  const { file, interpreter, isGuarded } = start;
  const { text = "" } = file;
  if (isShellScript(start)) return LOOKS_AT_SYSTEM.test(text) ? [] : shellFaults(start);
  const name = readerOf(start);
  const faults: Fault[] =
    !isGuarded && (name === "python" || (name === "python3" && interpreter)) ? [{ cause: name }] : [];
  const module = file.path.endsWith(".py") || name?.startsWith("python") ? UNIX_MODULE.exec(text) : null;
  if (module) faults.push({ cause: "module", use: { form: module[1] as string, line: lineAt(text, module.index) } });
  return faults;
}

function shellFaults(start: FoundStart): Fault[] {
  const text = shellCodeOf(start.file);
  const found = SHELL_FORMS.flatMap(([cause, form, pattern]) => {
    const offset = cause === "bash4" && readerOf(start) === "zsh" ? -1 : text.search(pattern);
    if (offset < 0) return [];
    const line = lineAt(text, offset);
    const hasFallback = cause !== "bash4" && text.split("\n", line).at(-1)?.includes("||");
    return { cause, use: { form, line }, hasFallback, program: form.split(" ")[0] };
  });
  // A script with both systems' forms of a command tries one and then the other.
  return found.filter(
    (one) => !one.hasFallback && !found.some(({ cause, program }) => program === one.program && cause !== one.cause),
  );
}

function isProvidedFor(artifact: Artifact, cause: Cause): boolean {
  if (cause !== "python" && cause !== "python3") return false;
  return pagesOf(artifact).some(
    ({ source: { text } }) => KNOWS_BOTH_NAMES.test(text) || (cause === "python" && HAS_ENVIRONMENT.test(text)),
  );
}
