import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import { InputError } from "../../util/errors.ts";
import { groupBy } from "../../util/values.ts";
import { RENAMED_KEYS } from "./former-names.ts";
import type { EntryProblem } from "./problem.ts";

/** Names the file, key, line and cause of each problem. What many facts inherit from one line is said once. */
export function entryError(file: string, text: string, problems: EntryProblem[]): InputError {
  const lineCounter = new LineCounter();
  const { contents } = parseDocument(text, { lineCounter, logLevel: "silent" });
  const alike = groupBy(problems, (problem) => (isAboutProvenance(problem) ? problem.cause : problem));
  const lines = [...alike.values()].map(([{ path, cause }, ...others]) => {
    const offset = offsetOf(contents, path.map(String));
    const line = offset === undefined ? "" : ` (line ${lineCounter.linePos(offset).line})`;
    const more = others.length > 0 ? ` (and in ${others.length} more)` : "";
    return [file, `${path.join(".")}${line}`, `${cause}${more}`].filter(Boolean).join(": ");
  });
  return new InputError(lines.join("\n"));
}

function isAboutProvenance({ path, isInherited }: EntryProblem): boolean {
  return isInherited || path.at(-1) === "evidence" || path.at(-1) === "source";
}

/** Where the last key of `path` is written; failing that, the nearest one before it. */
function offsetOf(node: unknown, [step, ...rest]: string[]): number | undefined {
  if (step === undefined) return undefined;
  if (isSeq(node)) {
    const item = node.items[Number(step)];
    return isNode(item) ? (offsetOf(item, rest) ?? item.range?.[0]) : undefined;
  }
  const names = [step, ...RENAMED_KEYS.filter(({ key }) => key === step).map(({ former }) => former)];
  for (const { key, value } of isMap(node) ? node.items : []) {
    if (isScalar(key) && names.includes(String(key.value))) return offsetOf(value, rest) ?? key.range?.[0];
  }
  return undefined;
}
