import { setTimeout as pause } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";
import { UnexpectedAnswer } from "./errors.ts";
import { type Exit, type Launch, lastWords, supervise } from "./launch.ts";

export interface HostTerminal {
  /** Types, and waits until `echo` has been drawn. */
  type(keys: string, echo: string): Promise<void>;
  /** Waits until `text` has been drawn since the last keys were typed. */
  waitFor(text: string): Promise<void>;
}

/** Keys that come faster than a person types are taken for a paste, in which Enter does not submit. */
const QUIET_MS = 400;

/** Runs a host's interactive interface in a pseudo-terminal, which `script` from util-linux provides. */
export function inTerminal(
  launch: Launch,
  args: string[],
  use: (terminal: HostTerminal) => Promise<void>,
): Promise<Exit> {
  const line = [...launch.command, ...args].map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");
  const command = ["script", "--quiet", "--flush", "--command", `stty cols 120 rows 40; ${line}`, "/dev/null"];
  const env = { ...launch.env, TERM: "xterm" };
  return supervise({ ...launch, command, env }, [], ["pipe", "pipe", "ignore"], async (child) => {
    let screen = "";
    let typedAt = 0;
    child.stdin?.on("error", () => {});
    child.stdout?.setEncoding("utf8").on("data", (chunk) => {
      screen += chunk;
    });
    const drawn = (): string => stripVTControlCharacters(screen.slice(typedAt));
    const waitFor = async (text: string): Promise<void> => {
      while (!drawn().includes(text)) {
        const ended = child.exitCode !== null || child.signalCode !== null;
        if (ended) throw new UnexpectedAnswer(`it never showed "${text}"${lastWords(drawn())}`);
        await pause(50);
      }
    };
    const type = async (keys: string, echo: string): Promise<void> => {
      await pause(QUIET_MS);
      typedAt = screen.length;
      child.stdin?.write(keys);
      // On a busy machine, keys that have not been echoed yet would be read together with the next.
      await waitFor(echo);
    };
    await use({ type, waitFor });
    return { code: 0, stdout: stripVTControlCharacters(screen), stderr: "" };
  });
}
