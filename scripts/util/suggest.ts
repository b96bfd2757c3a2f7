import * as packages from "./packages.ts";

/** A sentence that names what a mistyped word may have meant, with a space before it; "" if nothing is near. */
export function didYouMean(typed: string, known: readonly string[]): string {
  const word = typed.toLowerCase();
  const nearest =
    known.find((one) => word.length > 2 && one.startsWith(word)) ??
    (known.length > 0 ? packages.levenshtein().closest(word, known) : undefined);
  const isNear =
    nearest !== undefined &&
    (nearest.startsWith(word) || packages.levenshtein().distance(word, nearest) <= Math.max(2, word.length / 4));
  return isNear ? ` Did you mean ${nearest}?` : "";
}
