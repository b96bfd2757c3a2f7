import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import { InputError } from "../../util/errors.ts";
import { RENAMED_KEYS } from "./former-names.ts";
import type { EntryProblem } from "./problem.ts";

/** Names the file, key, line and cause of each problem. What many facts inherit from one line is said once. */
export function entryError(file: string, text: string, problems: EntryProblem[]): InputError {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, logLevel: "silent" });
  const lines = problems.map(({ path, cause, isMissing }) => {
    const keys = path.map(String);
    const shown = isMissing ? keys : whereStated(document, keys);
    const offset = offsetOf(document.contents, shown);
    const line = offset === undefined ? "" : ` (line ${lineCounter.linePos(offset).line})`;
    return [file, `${shown.join(".")}${line}`, cause].filter(Boolean).join(": ");
  });
  return new InputError([...new Set(lines)].join("\n"));
}

/** For `evidence` and `source`, the path on the block that they come from. */
function whereStated(document: Document, path: string[]): string[] {
  const key = path.at(-1);
  if (key !== "evidence" && key !== "source") return path;
  const candidates = path.map((_, depth) => [...path.slice(0, depth), key]);
  return candidates.findLast((one) => document.hasIn(one) && !isMap(document.getIn(one))) ?? path;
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
