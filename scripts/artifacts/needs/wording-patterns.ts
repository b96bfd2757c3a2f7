// Patterns are tried where a cue is, and look back from there for the verb, which is cheaper than reading each line.
import type { Page } from "../page.ts";

/** One word with the space after it, unless it ends a sentence or a table's cell. */
const WORD = String.raw`(?:[^\s|]*[^\s|.;!?] )`;

/** The start of a sentence, a list item or a clause, or a word after which a verb is still an order. */
const CLAUSE_START =
  /(?<=(?:^|[.:;!?,(|>→—–]|\b(?:then|and|or|must|always|should|first|now|will|please|immediately|automatically|(?:need|have|sure|is) to)|(?:^|\. )for (?:\w+ ){1,3})[\s*_\d.)[\]#✅-]{0,12})/imy;

const SPACE_OR_CLASS = /\\.|\[(?:\\.|[^\]\\])*\]| /g;

/** Up to `most` words, as few as will do. */
export function someWords(most: number): string {
  return `${WORD}{0,${most}}?`;
}

/**
 * A sticky pattern for `phrase` that follows `lead`, whatever the case of their letters. The first group is the lead.
 * It is compiled when it is first tried, as the engine does with all patterns.
 */
export function after(lead: string, phrase: string): RegExp {
  const source = String.raw`(?<=\b(${lead}))${phrase}`;
  // Pasted text has no-break spaces.
  return new RegExp(
    source.replace(SPACE_OR_CLASS, (part) => (part === " " ? "[ \u00a0]" : part)),
    "iy",
  );
}

/** Where the lead of a match of `after` starts. */
export function leadStart({ index, 1: lead = "" }: RegExpExecArray): number {
  return index - lead.length;
}

/** Whether the verb at `offset` tells the model to do something, and does not say what someone else does. */
export function isOrder({ source }: Page, offset: number): boolean {
  CLAUSE_START.lastIndex = offset;
  return CLAUSE_START.test(source.text);
}

/** Whether the offset is in running text, or in a block of steps that is fenced only for its looks. */
export function isInText(page: Page, offset: number): boolean {
  const context = page.contextAt(offset);
  return context.in !== "code-block" || /^(?:|text|txt|plaintext)$/.test(context.language);
}
