import { structuredPatch } from "diff";
import { maskSecrets, secretsInValue } from "../artifacts/secrets.ts";
import { Source } from "../artifacts/source.ts";
import { applyEdits } from "../util/formats/text-edits.ts";
import { inert, type Terminal } from "./terminal.ts";

/** Past this many changed lines a diff helps nobody, and takes quadratic time. */
const LONGEST_DIFF = 2000;

/** A unified diff of two files as their authors would read them, so that a change from UTF-16 shows no lines. */
export function renderDiff(
  path: string,
  before: Uint8Array | undefined,
  after: Uint8Array | undefined,
  { colors }: Terminal,
): string {
  // Even the lines around a change in a file of settings may hold the user's secrets.
  const mask = /\.(?:jsonc?|toml|ya?ml)$/.test(path) ? maskSecrets : withoutEvidentSecrets;
  const textOf = (bytes: Uint8Array = new Uint8Array()): string => {
    const { text, encoding } = new Source(path, bytes);
    // A code page is a guess, so the lines that depend on it are shown for their author to check.
    return mask(encoding === "a legacy code page" ? Buffer.from(bytes).toString() : text).replace(/\r\n?/g, "\n");
  };
  const patch = structuredPatch("", "", textOf(before), textOf(after), "", "", {
    context: 1,
    maxEditLength: LONGEST_DIFF,
  });
  const head = [`--- ${before ? path : "/dev/null"}`, `+++ ${after ? path : "/dev/null"}`].map((line) =>
    colors.bold(inert(line)),
  );
  if (!patch || patch.hunks.length === 0)
    return [
      ...head,
      patch ? "(only the encoding, line ends, mode or a secret differ)" : "(too different to show)",
    ].join("\n");
  const lines = patch.hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines: changed }) => [
    colors.cyan(`@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`),
    ...changed.map((line) =>
      (line[0] === "+" ? colors.green : line[0] === "-" ? colors.red : String)(line.split("\t").map(inert).join("\t")),
    ),
  ]);
  return [...head, ...lines].join("\n");
}

/** For prose, in which most of what looks like a setting is none. */
function withoutEvidentSecrets(text: string): string {
  return applyEdits(
    text,
    secretsInValue(text).map(({ start, end }) => ({
      start,
      end,
      text: `[secret]${text.slice(start, end).replace(/[^\r\n]/g, "")}`,
    })),
  );
}
