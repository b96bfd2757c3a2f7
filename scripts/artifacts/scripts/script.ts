import type { KeyPath } from "../data-file.ts";
import type { Page } from "../page.ts";
import type { Position } from "../source.ts";

/** One place where a skill's text or a hook's command starts a script file. */
export interface ScriptStart {
  /** The path as written, with any variable and without quotes. */
  written: string;
  /** In a skill, where the path is; in a file of hooks, where the command is. */
  at: Position;
  place: "code-block" | "code-span" | "inline-shell" | "hook";
  /** Set in a skill's text, with the path's offset there. */
  page?: Page;
  offset?: number;
  /** Set for a hook: the `path` of its handler. */
  hook?: KeyPath;
  /** Set for a hook: whether its command is only this path and plain arguments, in the usual folder. */
  isPlainCommand?: boolean;
  /** The program that is given the file, such as `bash`, `python3` or `source`. Undefined where it is started directly. */
  interpreter: string | undefined;
  /** What the path starts from. `other` is an absolute path, the home folder, or a variable that no provider fills. */
  base: "bare" | "skill" | "project" | "plugin" | "other";
  /** Whether the command, or its block, changes the folder first. */
  changesFolder: boolean;
  /** Whether the command tests for the file, or goes on where it fails. */
  isGuarded: boolean;
  /** `unknown` where there is no folder to look in, or a link leaves it. */
  status: "found" | "wrong-case" | "missing" | "unknown";
  /** Set unless it is missing or unknown. Every start of one file has the same object. */
  file: ScriptFile | undefined;
}

export interface ScriptFile {
  foundIn: "skill" | "project" | "plugin";
  /** The absolute path of that folder. */
  root: string;
  /** From that folder, as spelled on disk. */
  path: string;
  /** By git's index where the file system has no modes. Undefined where neither tells. */
  isExecutable: boolean | undefined;
  isModeFromGit: boolean;
  isUtf16: boolean;
  /** With any byte-order mark and CRs. Undefined for a binary or very large file. It must never reach a report. */
  text: string | undefined;
}

export const NO_SCRIPTS: readonly ScriptStart[] = [];

/** The endings of files that are started as scripts. */
export const SCRIPT_ENDING = /\.(?:sh|bash|zsh|py|[cm]?[jt]s|rb|pl|php|ps1|R|lua|swift|cmd|bat)$/;
