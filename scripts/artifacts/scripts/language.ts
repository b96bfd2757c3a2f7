import { memoize } from "../../util/memoize.ts";
import type { ScriptFile, ScriptStart } from "./script.ts";

export interface Shebang {
  /** The program's path, as the system takes it. */
  path: string;
  words: string[];
  /** The interpreter's name, also where `env` looks it up. */
  name: string;
}

/** A start of a file that has something in it. */
export type FoundStart = ScriptStart & { file: ScriptFile };

const SHELL = /^(?:(?:ba|z|da|k)?sh|source|\.)$/;

/** An empty file is a placeholder, of which nothing can be said. */
export function isFound(start: ScriptStart): start is FoundStart {
  return start.file !== undefined && start.file.text !== "";
}

/** As its author meant it, whatever mark or line end keeps the system from reading it. */
export const shebangOf = memoize(({ text = "" }: ScriptFile): Shebang | undefined => {
  const [path, ...words] = /^\uFEFF?#![ \t]*(\S.{0,255})/.exec(text)?.[1]?.trim().split(/\s+/) ?? [];
  const program = path?.endsWith("/env") ? words.find((word) => !/^-|=/.test(word)) : path;
  return path === undefined ? undefined : { path, words, name: program?.replace(/^.*[\\/]/, "") ?? "" };
});

/** The name of the program that reads the file, where the command or the shebang tells. */
export function readerOf({ interpreter, file }: FoundStart): string | undefined {
  return interpreter ?? shebangOf(file)?.name;
}

export function isShellScript(start: FoundStart): boolean {
  if (isForOtherReader(start)) return false;
  const reader = readerOf(start);
  return reader === undefined || reader === "$" ? /\.(?:ba|z)?sh$/.test(start.file.path) : SHELL.test(reader);
}

const LANGUAGES = [SHELL, /^(?:python[\d.]*|py)$/, /^(?:node|tsx|ts-node|bun|deno)$/, /^ruby$/];

/** Whether the command gives it to the interpreter of another language than its `#!` line names, as `bash a.py` does. */
export function isForOtherReader({ interpreter = "", file }: FoundStart): boolean {
  const [given, meant] = [interpreter, shebangOf(file)?.name ?? ""].map((name) =>
    LANGUAGES.find((one) => one.test(name)),
  );
  // A script can be written for both, and then hands itself over at its start.
  return !!given && !!meant && given !== meant && !/\bexec["']? /.test(file.text?.slice(0, 1000) ?? "");
}

/** Windows starts these by their ending, and wants their CRLF and mark. */
export function isForWindows({ path }: ScriptFile): boolean {
  return /\.(?:ps1|cmd|bat|exe)$/i.test(path);
}

const NOT_CODE =
  /\\.|(?<=^|[\s;])#[^\n]*|'[^']*'|"(?:[^"\\]|\\.){0,5000}"|(?<!<)<<-?[ \t]*\\?["']?([A-Za-z_]\w{0,40})["']?.*?(?:\n\t*\1(?=\r?\n|$)|$)/gs;
const EXPANSION = /\$\{[^{}\n]{0,200}\}|\$\([^()"\n]{0,200}|[^\n]/g;

/** A shell script with blanks for its comments, strings and here-documents. Each character keeps its offset. */
export const shellCodeOf = memoize(({ text = "" }: ScriptFile): string =>
  text.replace(NOT_CODE, (part) => {
    if (part.startsWith('"')) return `"${part.slice(1, -1).replace(EXPANSION, (one) => (one.length > 1 ? one : " "))}"`;
    return part.startsWith("'") ? part.replace(/[^'\n]/g, " ") : part.replace(/[^\n]/g, " ");
  }),
);

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}
