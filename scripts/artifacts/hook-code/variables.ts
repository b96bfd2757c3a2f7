/** How a hook's code uses a variable of its environment. */

import type { HookCode } from "./code.ts";

/** Whether `text` takes the variable's value anywhere, in a shell, Python or JavaScript. */
export function usesVariable(text: string, name: string): boolean {
  return new RegExp(`(?:\\$\\{?|\\benv\\.|(?:environ(?:\\.get)?|getenv|env)[[(]["'])${name}\\b`).test(text);
}

/** Whether the code has thought of the variable's being unset: it sets it, tests it, or has a default. */
export function allowsForUnset({ text }: HookCode, name: string): boolean {
  const sets = `(?<![\\w$])${name}=`;
  const shellDefault = `\\$\\{${name}:?[-=+]|:-"?\\$\\{?${name}\\b`;
  const shellTest = `-[nzd] +"?\\$\\{?${name}\\}?"?(?![\\w/"}])`;
  // Python's `get` gives None, and the code that follows mostly looks for that.
  const pythonDefault = `(?:\\.get|getenv)\\(["']${name}["'](?!\\)(?:\\)| *[,+/]))|["']${name}["'] (?:not )?in `;
  const scriptDefault = `${name}["']?\\]? *(?:\\|\\||\\?|&&)|(?:if \\(!?|= *|\\|\\| *|\\?\\? *)process\\.env\\.${name}\\b(?! *\\+)`;
  return new RegExp([sets, shellDefault, shellTest, pythonDefault, scriptDefault].join("|")).test(text);
}
