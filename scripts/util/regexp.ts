import { escapeRegExp } from "./prose.ts";

/** The parts of a regular expression between the `|` that are in no brackets. */
export function alternativesOf(pattern: string): string[] {
  const alternatives = [""];
  let depth = 0;
  for (const piece of pattern.match(/\\.|./gs) ?? []) {
    depth += "([".includes(piece) ? 1 : ")]".includes(piece) ? -1 : 0;
    if (piece === "|" && depth === 0) alternatives.push("");
    else alternatives[alternatives.length - 1] += piece;
  }
  return alternatives;
}

/** True only if every match of the regular expression starts with `text`. */
export function startsWithLiteral(pattern: string, text: string): boolean {
  const start = escapeRegExp(text);
  return (
    pattern.startsWith(start) && !/^[?*{]/.test(pattern.slice(start.length)) && alternativesOf(pattern).length === 1
  );
}
