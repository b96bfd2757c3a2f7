/** Shell code that exits with 1, without meaning to, whenever a search finds nothing. */

import { memoize } from "../../util/memoize.ts";
import type { HookCode } from "./code.ts";
import { callOf, operandsOf, substitutionAt, wordsIn } from "./shell-command.ts";
import { EXITS_ON_ERROR } from "./shell-steps.ts";
import { type Chain, parseShell, type ShellCommand } from "./shell-syntax.ts";

const TEST = /^(?:! *)?(?:\[\[?\s|test |[ef]?grep (?:-\w+ )*-\w*q|jq (?:-\w+ )*-\w*e)/;
const GREP = /^[ef]?grep$/;
/** A search for a key of the input finds it every time. */
const JSON_KEY = /"\w+\\?"/;

/** How the code comes to fail: by ending in `test && …`, or by a bare `grep` under `set -e`. */
export const failedSearchIn = memoize(({ shellThatEnds: text }: HookCode): "last-test" | "set-e" | undefined => {
  const chains = parseShell(text);
  if (/\btrap\b.*\b(?:ERR|EXIT)\b/.test(text)) return undefined;
  if (endsWithTest(chains.at(-1) ?? [])) return "last-test";
  let exitsOnError = /^#!.* -\w*e/.test(text);
  for (const [first, ...rest] of chains) {
    const words = wordsIn(first?.pipeline ?? []);
    if (/^set (?:\+\w*e|\+o errexit)/.test(words)) exitsOnError = false;
    else if (EXITS_ON_ERROR.test(words)) exitsOnError = true;
    else if (exitsOnError && first && rest.length === 0 && isSearch(first.pipeline, text.includes("pipefail")))
      return "set-e";
  }
  return undefined;
});

function endsWithTest([first, ...rest]: Chain): boolean {
  const isTest = TEST.test(wordsIn(first?.pipeline.slice(-1) ?? []));
  return isTest && rest.length > 0 && rest.every(({ after }) => after === "&&");
}

function isSearch(pipeline: ShellCommand[], hasPipefail: boolean): boolean {
  const words = pipeline[0]?.words ?? [];
  // `name=$(…)` fails as its command does. `local` and `export` hide that.
  const inner =
    words.length === 1 && /^\w+=/.test(words[0] ?? "") && substitutionAt(words[0]?.replace(/^\w+=/, "") ?? "");
  const chain = inner ? (parseShell(inner).at(-1) ?? []) : [{ pipeline }];
  const commands = chain.length === 1 ? (chain[0]?.pipeline ?? []) : [];
  return words[0] !== "!" && commands.slice(hasPipefail ? 0 : -1).some(searchesInput);
}

/** A search of a named file is left out, since its author may know what the file holds. */
function searchesInput(command: ShellCommand): boolean {
  const call = callOf(command);
  const [pattern = "", ...files] = operandsOf(call);
  const isInverted = call.args.some((word) => /^-\w*v/.test(word));
  return GREP.test(call.program) && files.length === 0 && !isInverted && !JSON_KEY.test(pattern.slice(1, -1));
}
