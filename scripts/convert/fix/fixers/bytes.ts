import type { Source } from "../../../artifacts/source.ts";
import { type Fixer, findingsOf } from "../fixer.ts";

/** What Western text does not have. It is another code page, which cannot be told for sure. */
const OTHER_CODE_PAGE = new RegExp(
  [
    /[\u0080-\u017F\u0192\u02C6\u02DC\u2013-\u203A\u20AC\u2122]{4}|[\u0080-\u009F\uFFFD]/u,
    // A whole word of accents, as short Cyrillic and Greek words come out.
    /(?<!\p{L})[À-ÖØ-öø-ÿ]{2,3}(?!\p{L})/u,
    // A sign inside a word, as Central European letters come out.
    /\p{L}[¡-¬¯±-³¶¸¹¼-¿÷]\p{L}/u,
  ]
    .map(({ source }) => source)
    .join("|"),
  "u",
);

/** Whether the text is surely what its author wrote, so that it may be saved anew. */
export function isSurelyDecoded({ encoding: found, text }: Source): boolean {
  if (found === "a legacy code page") return !OTHER_CODE_PAGE.test(text);
  return found === "UTF-8" || (found === "UTF-16" && !text.includes("\uFFFD"));
}

export const encoding: Fixer = {
  does: "save as UTF-8 without a byte-order mark",
  fix({ source }, result) {
    const isNeeded =
      source.encoding !== "UTF-8" ||
      (source.hasMark && result.findings.some(({ severity, line }) => severity !== "note" && line === 1));
    return isSurelyDecoded(source) && isNeeded
      ? { bytes: Buffer.from(source.text.replace(/^\uFEFF+/, "")) }
      : undefined;
  },
};

export const lineEnds: Fixer = {
  does: "end lines with LF instead of a bare CR",
  fix({ source }, result) {
    const isNeeded = findingsOf(result, "line-endings").length > 0 && source.encoding === "UTF-8";
    return isNeeded
      ? { bytes: Buffer.from(source.text.replace(/\r+(?=\r\n)/g, "").replace(/\r(?!\n)/g, "\n")) }
      : undefined;
  },
};
