const INVISIBLE = String.raw`[\p{C}\p{Zl}\p{Zp}\p{Default_Ignorable_Code_Point}\u2800]`;
const JOINING_LETTER = String.raw`[[\p{L}\p{M}]&&[${[
  "Arabic",
  "Syriac",
  "Devanagari",
  "Bengali",
  "Gurmukhi",
  "Gujarati",
  "Oriya",
  "Tamil",
  "Telugu",
  "Kannada",
  "Malayalam",
  "Sinhala",
]
  .map((script) => String.raw`\p{Script_Extensions=${script}}`)
  .join("")}]]`;

const ANY_INVISIBLE = new RegExp(INVISIBLE, "v");
const TERMINAL_ESCAPE = new RegExp(
  [
    String.raw`(?:\x1b\[|\x9b)[0-?]*[ -\/]*[@-~]`,
    String.raw`\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)`,
    String.raw`\x1b[ -\/]*[0-~]?`,
  ].join("|"),
  "g",
);
// Whole emoji, and joiners in the scripts that spell with them, are kept.
const KEPT_OR_INVISIBLE = new RegExp(
  String.raw`((?=\p{Emoji})\p{RGI_Emoji}|(?<=${JOINING_LETTER})[\u200C\u200D](?=${JOINING_LETTER}))|${INVISIBLE}+`,
  "gv",
);

/** Claude Code lists a description on one line: each run of control or invisible characters becomes a space. */
export function withoutInvisibles(text: string): string {
  const spaced = text.replace(/[\t\n\r]+/g, " ");
  // The pattern for emoji is slow to compile, and seldom needed.
  if (!/[^ -~]/.test(spaced) || !ANY_INVISIBLE.test(spaced)) return spaced;
  return text.replace(TERMINAL_ESCAPE, "").replace(KEPT_OR_INVISIBLE, (_, kept?: string) => kept ?? " ");
}
