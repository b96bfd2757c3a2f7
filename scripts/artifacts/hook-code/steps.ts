/** What a hook's code does, as far as its reply depends on it, in one form for all languages. */

/** `unknown` is for text that may be JSON, such as what another program made. */
export type Form = "text" | "json" | "unknown";

/** Where a stream is sent: to where another stream goes, or to a file, a pipe or a variable. */
export type Move = [stream: number, to: number | "away"];

export interface Print {
  is: "print";
  stream: number;
  form: Form;
  /** The code that prints, with its words. */
  text: string;
}

/** What becomes of a program's exit code: the code around it ends with it, looks at it, or goes on regardless. */
export type StatusFate = "kept" | "tested" | "dropped";

/** A value is undefined where it cannot be told. */
export type Statuses = (number | undefined)[];

export type CodeStep =
  | Print
  | { is: "exit" | "return"; statuses: Statuses }
  /** Sets where output goes: for `steps`, or else from here on. */
  | { is: "redirect"; moves: Move[]; steps?: CodeStep[] }
  /** Steps that may not be taken. A handler is taken after an error. */
  | { is: "branch"; condition: string; isHandler: boolean; steps: CodeStep[] }
  | { is: "function"; name: string; steps: CodeStep[] }
  /** `otherwise` is what happens if the code has no such function. With `exits`, what it returns is the exit code. */
  | { is: "call"; name: string; text: string; exits?: boolean; otherwise: CodeStep[] }
  /** A script or a subshell, whose exit ends only itself. */
  | { is: "process"; fate: StatusFate; steps: CodeStep[] }
  /** Code out of sight, which may give a reason of its own. One that has not failed writes to standard output at most. */
  | { is: "unseen"; hasSucceeded?: boolean };

export const STDOUT = 1;
export const STDERR = 2;

/** Code that is nested more deeply is not read. */
export const DEEPEST = 40;

/** An object or a list of JSON, but not a tag such as `[info]`. */
export const OPENS_JSON = /^(?:\s|\\n)*(?:\{|\[\s*[{"\]])/;
