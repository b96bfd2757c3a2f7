import { inert, type Terminal, terminalOf } from "../../report/terminal.ts";

export const EXIT = { ok: 0, failed: 1, wrongCall: 2 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

const USUAL_COLUMNS = 80;
const WIDEST_READABLE = 110;

export function print(text: string): void {
  process.stdout.write(text);
}

/** Progress, warnings and errors, which stay out of the result on standard output. */
export function tell(message: string): void {
  process.stderr.write(`${message.split("\n").map(inert).join("\n")}\n`);
}

export function warn(message: string): void {
  tell(`warning: ${message}`);
}

export function standardOutput(): Terminal {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const hasColor = !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== "0" : process.stdout.isTTY && TERM !== "dumb");
  return terminalOf(
    Math.min(Math.max(process.stdout.columns || USUAL_COLUMNS, 40), WIDEST_READABLE),
    Boolean(hasColor),
  );
}

export function plainFile(): Terminal {
  return terminalOf(USUAL_COLUMNS, false);
}
