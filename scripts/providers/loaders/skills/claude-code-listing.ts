import { lazy } from "../../../util/memoize.ts";

const INVISIBLE = String.raw`[\p{C}\p{Zl}\p{Zp}\p{Default_Ignorable_Code_Point}\u2800]`;
const INDIC_SCRIPTS = ["Deva", "Beng", "Guru", "Gujr", "Orya", "Taml", "Telu", "Knda", "Mlym", "Sinh"];
const JOINER = [
  joinerWithin("Arab", String.raw`\u200C`),
  ...INDIC_SCRIPTS.map((script) => joinerWithin(script, String.raw`[\u200C\u200D]`)),
].join("|");

const anyInvisible = lazy(() => new RegExp(INVISIBLE, "v"));
const TERMINAL_ESCAPE = new RegExp(
  [
    String.raw`(?:\x1b\[|\x9b)[0-?]*[ -\/]*[@-~]`,
    String.raw`\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)`,
    String.raw`\x1b[ -\/]*[0-~]?`,
  ].join("|"),
  "g",
);
// Whole emoji, and joiners in the scripts that spell with them, are kept. It is slow to compile and seldom needed.
const KEPT_OR_INVISIBLE = String.raw`((?=\p{Emoji})\p{RGI_Emoji}|${JOINER})|${INVISIBLE}+`;
const keptOrInvisible = lazy(() => new RegExp(KEPT_OR_INVISIBLE, "gv"));

/** Claude Code lists a description on one line: each run of control or invisible characters becomes a space. */
export function withoutInvisibles(text: string): string {
  const spaced = text.replace(/[\t\n\r]+/g, " ");
  if (!/[^ -~]/.test(spaced) || !anyInvisible().test(spaced)) return spaced;
  return text.replace(TERMINAL_ESCAPE, "").replace(keptOrInvisible(), (_, kept?: string) => kept ?? " ");
}

function joinerWithin(script: string, joiner: string): string {
  const letter = String.raw`[[\p{L}\p{M}]&&\p{Script_Extensions=${script}}]`;
  return `(?<=${letter})${joiner}(?=${letter})`;
}
