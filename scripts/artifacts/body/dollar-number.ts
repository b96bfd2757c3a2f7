import type { Artifact } from "../artifact.ts";
import { perArtifact } from "../artifact.ts";
import { dialectFacts, ownSyntax } from "../kinds/reader.ts";
import type { Page } from "../page.ts";

const AMOUNT_GOES_ON =
  /^(?:[.,]\d|[+%]|\/(?:mo|yr|\d+[kmb]\b|[a-z]+\b(?![./]))|\s?[-–]\s?\$?\d|\s(?:per|each|a (?:day|month|year)|[mb]illion|thousand|USD)\b)/i;
const ABOUT_MONEY =
  /\$\d+[\d.,]\d|\$\d+[kmb]\b|\$\d\d|\b(?:cost|pric|fee\b|fees\b|budget|pay|paid|spen[dt]|revenue|charge|free\b|dollar|worth|sav(?:es|ings)|earn|invest|credit|refund|[AM]RR\b)/i;
const OWN_DOLLAR_SYNTAX =
  /\b(?:[gm]?awk|sed|perl|print|SELECT|WHERE|VALUES|UPDATE|regexp?|replace|rewrite|capture|function)\b|\w\(\)\s*\{|[=<>] \$\d|\bs\/|\blocal \w+=/;
const SHELL = /^(?:|sh|bash|zsh|shell|console|text|!)$/;

const takesArguments = perArtifact((artifact: Artifact): boolean => {
  const { kind, frontmatter, source } = artifact;
  if (kind === "command") {
    // Where the command's own tool is known to leave `$1` alone, one in a sample is the sample's.
    return (
      ownSyntax(artifact, "positional-arguments") !== undefined || !dialectFacts(artifact)[0]?.body.othersStayLiteral
    );
  }
  return (
    "argument-hint" in frontmatter.values || "arguments" in frontmatter.values || source.text.includes("$ARGUMENTS")
  );
});

/** Whether `$1` stands for an argument, and not for a price, an awk field or a script's own parameter. */
export function isArgumentNumber(artifact: Artifact, page: Page, offset: number, text: string): boolean {
  if (looksLikeMoney(page, offset, text)) return false;
  const context = page.contextAt(offset);
  const { before, after } = page.source.around(offset, offset + text.length);
  // Outside quotes, a part of a path is the shell's to fill in, whichever program gets it.
  const isInPath =
    /(?:^|\s)[\w./-]*$/.test(before) &&
    (before.endsWith("/") || after.startsWith("/")) &&
    before.split(/['"]/).length % 2 === 1;
  if (!isInPath && OWN_DOLLAR_SYNTAX.test(`${before}${text}${after}`) && context.in !== "prose") return false;
  if (
    /\b(?:[gm]?awk|sed|perl|regexp?|capture groups?|SQL|Postgres\w*)\b/i.test(`${before} ${after}`) &&
    !takesArguments(artifact)
  )
    return false;
  if (before.includes("!{") && ownSyntax(artifact, "braced-shell")) return false;
  // A linked page is never expanded, and its author has no reason to think so.
  if (page !== artifact.body) return false;
  if (context.in === "code-block") {
    const isTemplate =
      artifact.kind === "command" &&
      /^(?:md|markdown)$/.test(context.language) &&
      !ABOUT_MONEY.test(`${before} ${after}`);
    return takesArguments(artifact) && (SHELL.test(context.language) || isTemplate) && !isInScript(page, offset);
  }
  if (context.in === "code-span") return takesArguments(artifact) || before.includes("!`");
  return takesArguments(artifact) || (Number(text.slice(1)) <= 3 && !before.trimStart().startsWith("|"));
}

/** Whether a code block has become a script or a function by this point, with parameters of its own. */
export function isInScript(page: Page, offset: number): boolean {
  const context = page.contextAt(offset);
  const { start } = context.block;
  const opening = page.source.text.slice(start, Math.min(start + 100, offset));
  const above = `${opening}\n${page.source.text.slice(Math.max(start, offset - 2000), offset)}`;
  return context.in === "code-block" && /^#!|^\s*(?:function \w|\w+\s*\(\)\s*\{)|\b[gm]?awk\b/m.test(above);
}

export function looksLikeMoney(page: Page, offset: number, text: string): boolean {
  const { before, after } = page.source.around(offset, offset + text.length, 80);
  if (AMOUNT_GOES_ON.test(after) || /^[kmb]\b/i.test(after)) return true;
  return (
    !page.contextAt(offset).in.startsWith("code") &&
    (text.length > 2 || /[~<>≈]$/.test(before) || ABOUT_MONEY.test(`${before} ${after}`))
  );
}
