/** The code that a hook runs, as far as it can be seen: its command, and the scripts that the command starts. */

import { memoize } from "../../util/memoize.ts";
import { type Artifact, perArtifact } from "../artifact.ts";
import { writtenHooks } from "../kinds/hook-layout.ts";
import { type Hook, meantHook } from "../kinds/hooks.ts";
import { commandOf } from "../scripts/in-hooks.ts";
import { type FoundStart, isForOtherReader, isFound, isShellScript, readerOf } from "../scripts/language.ts";
import { SCRIPT_ENDING, type ScriptFile, type ScriptStart } from "../scripts/script.ts";
import { startsIn } from "../scripts/starts.ts";
import { programSteps } from "./program-steps.ts";
import { shellSteps } from "./shell-steps.ts";
import type { CodeStep } from "./steps.ts";
import { type CodeTrace, traceOf } from "./trace.ts";

export interface HookCode {
  command: string;
  starts: ScriptStart[];
  /** The command and the scripts, without comments or the escapes before quotes. */
  text: string;
  /** Those of them that a shell reads. */
  shellParts: string[];
  /** The shell code whose end is the hook's: the script, if the command does nothing but start it. */
  shellThatEnds: string;
  trace: CodeTrace;
  /** Whether nothing is out of sight: every script was read, and none takes in another file. */
  isWhole: boolean;
  /** Whether its scripts also serve other events, so that a reply in them may not be meant for this one. */
  isShared: boolean;
}

const TAKES_IN_FILE =
  /^[ \t]*(?:source|\.)[ \t]+["'$./~]|(?:require\(|import\(|from )["']\.|import\((?!["'])|^[ \t]*from \.|sys\.path\.|^[ \t]*from (?:\w*(?:util|lib|common|hook|helper|shared)s?)\b(?<!pathlib|urllib|hashlib|shutil|contextlib)/m;

const codeByHandler = perArtifact(() => new Map<string, HookCode>());

/** Undefined for a hook that is no command. */
export function codeOf(artifact: Artifact, hook: Hook): HookCode | undefined {
  if (hook.type !== "command" || hook.action === undefined) return undefined;
  const known = codeByHandler(artifact);
  const key = hook.path.join("\0");
  if (!known.has(key)) known.set(key, readCode(artifact, hook, hook.action));
  return known.get(key);
}

function readCode(artifact: Artifact, hook: Hook, action: string): HookCode {
  const starts = artifact.scripts.filter((start) => start.hook?.join("\0") === hook.path.join("\0"));
  // A script that is given to another language's interpreter does nothing of what it says.
  const readable = starts.filter(isFound).filter((start) => start.file.text !== undefined && !isForOtherReader(start));
  const files = [...new Set(readable.map(({ file }) => file))];
  const command = action.replace(/\\+(?=["'])/g, "");
  const scripts = files.map(cleaned);
  const shellScripts = [...new Set(readable.filter(isShell).map(({ file }) => file))];
  const text = [command, ...scripts].join("\n");
  const shellParts = [command, ...shellScripts.map(cleaned)];
  // A script may be only the argument of one that starts it, or be started by another.
  const named =
    starts.length > 0 ? command.split(/["'\s]+/).filter((word) => SCRIPT_ENDING.test(word)) : startsIn(action);
  const startsUnseen =
    new Set<unknown>(named).size > starts.length || shellParts.slice(1).some((part) => startsIn(part).length > 0);
  const isScriptAlone = starts.length === 1 && !/[;&|]/.test(command);
  const findScript = (words: string[]): CodeStep[] | undefined => {
    const start = words.some((word) => /^(?:\[|test$|-c$)/.test(word)) ? undefined : startIn(readable, words);
    return start && stepsOf(start);
  };
  return {
    command,
    starts,
    text,
    shellParts,
    shellThatEnds: isScriptAlone ? sourceOf(shellScripts[0]) : action,
    trace: traceOf(shellSteps(commandOf(hook, action), findScript)),
    isWhole: readable.length === starts.length && !startsUnseen && !TAKES_IN_FILE.test(text),
    isShared: files.length > 0 && files.every((file) => (momentsByFile(artifact).get(file)?.size ?? 0) > 1),
  };
}

function startIn(starts: FoundStart[], words: string[]): FoundStart | undefined {
  const [started] = startsIn(words.map((word) => `'${word}'`).join(" "));
  return starts.find(({ written }) => written === started?.word.text);
}

function isShell(start: FoundStart): boolean {
  return isShellScript(start) || (readerOf(start) === undefined && !SCRIPT_ENDING.test(start.file.path));
}

function sourceOf(file: ScriptFile | undefined): string {
  return file?.text?.replaceAll("\r", "") ?? "";
}

const shellStepsOf = memoize((file: ScriptFile) => shellSteps(sourceOf(file)));
const pythonStepsOf = memoize((file: ScriptFile) => programSteps(sourceOf(file), "python"));
const javaScriptStepsOf = memoize((file: ScriptFile) => programSteps(sourceOf(file), "javascript"));

/** Undefined for a language that is not read. */
function stepsOf(start: FoundStart): CodeStep[] | undefined {
  const { file } = start;
  const reader = readerOf(start) ?? "";
  if (isShell(start)) return shellStepsOf(file);
  if (/\.py$/.test(file.path) || /^(?:python|uv$)/.test(reader)) return pythonStepsOf(file);
  return /\.[cm]?[jt]s$/.test(file.path) || /^(?:node|bun|deno)$/.test(reader) ? javaScriptStepsOf(file) : undefined;
}

const cleaned = memoize(({ text = "" }: { text: string | undefined }): string =>
  text
    .replaceAll("\r", "")
    .replace(/^[ \t]*("""|''')[\s\S]*?\1[ \t]*$/gm, "")
    .replace(/^[ \t]*\/\*[\s\S]*?\*\//gm, "")
    .replace(/^[ \t]*(?:#|\/\/).*\n?|[ \t](?:#|\/\/) [^"'\n]*$/gm, "")
    .replace(/\\\n/g, " ")
    .replace(/\\+(?=["'])/g, ""),
);

const momentsByFile = perArtifact((artifact: Artifact) => {
  const moments = new Map<unknown, Set<string>>();
  const facts = [...artifact.dialects, ...artifact.registry.providers].find(({ kinds }) => kinds.hooks)?.kinds.hooks;
  const hooks = facts ? writtenHooks(artifact, facts).hooks : [];
  const byPath = new Map(hooks.map((hook) => [hook.path.join("\0"), hook]));
  for (const { hook: path, file } of artifact.scripts) {
    const hook = byPath.get(path?.join("\0") ?? "");
    if (hook)
      moments.set(file, (moments.get(file) ?? new Set()).add(meantHook(hook, artifact).known?.moment ?? hook.event));
  }
  return moments;
});
