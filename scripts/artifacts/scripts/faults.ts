/** What keeps a script from starting, and can be mended without a change to what it says. */

import { memoize } from "../../util/memoize.ts";
import { type Artifact, pagesOf, perArtifact } from "../artifact.ts";
import { type FoundStart, isForWindows, isFound, isShellScript, shebangOf, shellCodeOf } from "./language.ts";
import type { ScriptFile } from "./script.ts";

/** For each file and each way of starting it, the start that most surely happens as it is written. */
export const distinctStarts = perArtifact(({ scripts }: Artifact): FoundStart[] => {
  const all = scripts.filter(isFound).filter(({ file }) => !isForWindows(file));
  const byWay = new Map<string, FoundStart>();
  for (const start of [...all.filter(isLiteral), ...all.filter((one) => !isLiteral(one))]) {
    const way = `${start.interpreter} ${start.file.root}/${start.file.path}`;
    // Where another place gives the whole command, a short form only refers to that.
    const isShortForm = !isLiteral(start) && all.some((one) => one.file === start.file && isLiteral(one));
    if (!byWay.has(way) && !isShortForm) byWay.set(way, start);
  }
  return [...byWay.values()];
});

/** "Run `scripts/sort.py`" leaves it to the model to choose the interpreter. */
export function isLiteral({ place, interpreter, written }: FoundStart): boolean {
  return place !== "code-span" || interpreter !== undefined || written.startsWith("./");
}

const chmodLines = perArtifact((artifact: Artifact): string[] =>
  pagesOf(artifact).flatMap(({ source }) => source.text.match(/\bchmod .{1,300}/g) ?? []),
);

export function lacksExecuteBit(artifact: Artifact, { interpreter, file }: FoundStart): boolean {
  if (interpreter !== undefined || file.isExecutable !== false) return false;
  const name = file.path.slice(file.path.lastIndexOf("/") + 1);
  return !chmodLines(artifact).some((line) => line.includes(name) || /\/\*| -R /.test(line));
}

const hasReturnInCode = memoize((file: ScriptFile) => !!file.text?.includes("\r") && /\r/.test(shellCodeOf(file)));

/** The system takes a CR for part of the interpreter's name, and a shell for part of a line's last word. */
export function hasHarmfulReturns(start: FoundStart): boolean {
  const { interpreter, file } = start;
  if (isShellScript(start) && hasReturnInCode(file)) return true;
  const shebang = interpreter === undefined && /^[^\n]*\r/.test(file.text ?? "") ? shebangOf(file) : undefined;
  // `env -S` splits at a CR, and Perl passes over one in its options.
  return shebang !== undefined && shebang.words[0] !== "-S" && !(shebang.path.endsWith("perl") && shebang.words[0]);
}

/** Python and Node.js skip a byte-order mark. The system and shells do not. */
export function hasHarmfulMark(start: FoundStart): boolean {
  const { interpreter, file } = start;
  if (!file.text?.startsWith("\uFEFF")) return false;
  return isShellScript(start) || (interpreter === undefined && shebangOf(file) !== undefined);
}
