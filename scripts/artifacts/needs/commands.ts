import type { Page } from "../page.ts";
import { commandAt } from "../scripts/commands.ts";

/** What may stand between the start of a command line, or a pipe, and the program. */
const BEFORE_PROGRAM =
  /(?:^\s*(?:[$>] )?|\s\|\s*|\|\s+|[;&(`]\s*)(?:(?:sudo|time|then|do|if|!|timeout \d+|[A-Z_]+=\S*) )*$/;

/** Whether the word at `offset` is a program that a shell would start. */
export function isProgramAt(page: Page, offset: number): boolean {
  const { before } = page.source.around(offset, offset);
  return BEFORE_PROGRAM.test(before) && !/^\s*#/.test(before) && commandAt(page, offset, true) !== undefined;
}

export function isInShellBlock(page: Page, offset: number): boolean {
  return page.contextAt(offset).in === "code-block" && commandAt(page, offset, true) !== undefined;
}

/** Whether it is among what a person does once, before the skill is used. */
export function isSetup(page: Page, offset: number): boolean {
  return page
    .headingsAt(offset)
    .some((title) => /\b(?:install(?:ation|ing)?|prerequisites?|requirements)\b/i.test(title));
}
