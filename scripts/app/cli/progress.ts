const QUIET_MS = 500;
const REDRAW_MS = 100;
const CLEAR_LINE = "\r\u001B[K";

/** A count that redraws itself on standard error. A short run, or one without a terminal, shows nothing. */
export function progressLine(
  verb: string,
  stream: Pick<NodeJS.WriteStream, "isTTY" | "write"> = process.stderr,
): (done: number, total: number) => void {
  let next = Date.now() + QUIET_MS;
  let isShown = false;
  return (done, total) => {
    if (!stream.isTTY) return;
    if (done === total) {
      if (isShown) stream.write(CLEAR_LINE);
    } else if (Date.now() >= next) {
      // The cursor goes back, so that a warning covers the count instead of following it.
      stream.write(`${CLEAR_LINE}${verb} ${done} of ${total}\r`);
      [next, isShown] = [Date.now() + REDRAW_MS, true];
    }
  };
}
