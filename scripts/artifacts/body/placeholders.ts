import { SYNTAXES, type Syntax } from "../../providers/vocabulary.ts";
import { memoize } from "../../util/memoize.ts";
import { escapeRegExp } from "../../util/prose.ts";
import { type Artifact, pagesOf } from "../artifact.ts";
import { ownSyntax } from "../kinds/reader.ts";
import type { Page, TextContext } from "../page.ts";
import { isArgumentNumber, isInScript } from "./dollar-number.ts";

/** Text that its author expects a host to replace. */
export interface Placeholder {
  syntax: Syntax;
  page: Page;
  offset: number;
  text: string;
}

/** The usual form of each syntax. Named arguments have none: their names come from the frontmatter. */
export const FORMS: Record<Exclude<Syntax, "named-arguments">, string> = {
  arguments: String.raw`\$ARGUMENTS(?!\w|\[\d)`,
  "indexed-arguments": String.raw`\$ARGUMENTS\[\d+\]`,
  "positional-arguments": String.raw`\$\d+(?!\w)`,
  "shell-arguments": String.raw`\$@|\$\{(?:@:\d+(?::\d+)?|(?:\d+|@|ARGUMENTS):-[^{}\r\n]{0,200})\}`,
  "inline-shell": "!(?<=(?:^|\\s)!)`[^`\\r\\n]+`",
  "shell-block": "```![ \\t]*(?=[\\r\\n])",
  "file-mention": String.raw`@(?<=(?:^|\s)@)(?:[.~]{1,2}/)*[\w-][\w./-]{0,200}\.[A-Za-z]\w{0,7}(?![\w(@/]|\.\w)`,
  "braced-arguments": String.raw`\{\{args\}\}`,
  "braced-shell": String.raw`!\{[^{}\r\n]{1,200}(?:\{\{args\}\}[^{}\r\n]{0,200})?\}`,
  "braced-file": String.raw`@\{[\w./-]{1,200}[./]\w*\}`,
  "input-variable": String.raw`\$\{input:[^{}\r\n]{1,200}\}`,
};

/** Wider forms, for a command whose own tool has the syntax: braces are counted, and folders and dot files count. */
export const OWN_FORMS: Partial<Record<Syntax, string>> = {
  "inline-shell": "!(?<=(?:^|\\s)!)`[^`]+`",
  "braced-shell": String.raw`!\{(?:[^{}]|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\})+\}`,
  "braced-file": String.raw`@\{(?:[\w -]{0,100}[./][\w ./-]{0,200}|[A-Z][A-Za-z]{3,20})\}`,
  "file-mention": String.raw`${FORMS["file-mention"]}|@(?<=(?:^|\s)@)(?:[\w.][\w./-]{0,200}/|\.\w(?:[\w./-]{0,200}\w)?)(?![\w/*-]|\.[\w*])`,
};

/** What each of the forms above holds. Most pages hold few of these. */
export const CUES: Record<Syntax, string> = {
  arguments: "$",
  "indexed-arguments": "$",
  "positional-arguments": "$",
  "named-arguments": "$",
  "shell-arguments": "$",
  "inline-shell": "!`",
  "shell-block": "```!",
  "file-mention": "@",
  "braced-arguments": "{{",
  "braced-shell": "!{",
  "braced-file": "@{",
  "input-variable": "${",
};
/** `@scope/chart.js` has the form of a file. */
const NAMES_PACKAGE = /\b(?:install|import|npm|npx|pnpm|yarn|packages?|dependenc(?:y|ies))\b/i;

const compiled = new Map<string, RegExp>();
const matchesOn = memoize((_: Page) => new Map<string, RegExpExecArray[]>());

/** Matches of `pattern`, or else of the syntax's usual form. */
export function occurrences(artifact: Artifact, page: Page, syntax: Syntax, pattern?: string): RegExpExecArray[] {
  if (syntax === "named-arguments") {
    const names = argumentNames(artifact).map(escapeRegExp);
    return names.length === 0 ? [] : page.matches(new RegExp(String.raw`\$(?:${names.join("|")})(?![\w[])`, "g"));
  }
  const source = pattern ?? FORMS[syntax];
  if (!compiled.has(source)) compiled.set(source, new RegExp(source, "gu"));
  // Several providers have one syntax, so the matches are kept.
  const found = matchesOn(page).get(source) ?? page.matches(compiled.get(source) as RegExp);
  matchesOn(page).set(source, found);
  return found;
}

export function argumentNames({ frontmatter }: Artifact): string[] {
  const declared = frontmatter.values.arguments;
  const names: unknown[] = Array.isArray(declared)
    ? declared
    : typeof declared === "string"
      ? declared.split(/\s+/)
      : [];
  return names.filter((name): name is string => typeof name === "string" && /^[A-Za-z_][\w-]*$/.test(name));
}

export const placeholdersIn = memoize((artifact: Artifact): Placeholder[] =>
  pagesOf(artifact).flatMap((page) =>
    SYNTAXES.filter((syntax) => page.source.text.includes(CUES[syntax])).flatMap((syntax) =>
      occurrences(artifact, page, syntax, ownSyntax(artifact, syntax) && OWN_FORMS[syntax])
        .map(({ index, 0: text }) => ({ syntax, page, offset: index, text }))
        .filter((candidate) => isMeant(artifact, candidate)),
    ),
  ),
);

/** A Markdown sample shows the reader how to write such a file; it is not itself to be filled in. */
export function isSample(context: TextContext): boolean {
  return context.in === "comment" || (context.in === "code-block" && /^(?:md|markdown|mdx)$/.test(context.language));
}

function isMeant(artifact: Artifact, { syntax, page, offset, text }: Placeholder): boolean {
  const context = page.contextAt(offset);
  // A command's author knows its own syntax, and uses it in the templates that the model is to fill in too.
  const isOwn = ownSyntax(artifact, syntax) !== undefined;
  if (page.source.text[offset - 1] === "\\" || (isSample(context) && !isOwn)) return false;
  switch (syntax) {
    case "arguments":
    case "indexed-arguments":
    case "named-arguments":
      return true;
    case "positional-arguments":
      return isArgumentNumber(artifact, page, offset, text);
    case "shell-arguments":
      return isOwn && !isInScript(page, offset);
    case "inline-shell":
      return context.in === "prose" || (context.in === "code-block" && isCommandInBlock(page, offset, text));
    case "shell-block":
      return context.in === "code-block" && context.language === "!";
    case "file-mention":
      if (/^@[\w-]+\/[\w-]+\.js$/.test(text) && NAMES_PACKAGE.test(page.source.around(offset, offset).before))
        return false;
      return context.in === "prose" && (text.includes("/") || /^@\.|\.(?:md|json|ya?ml|txt|toml)$/.test(text));
    case "braced-arguments":
    case "input-variable":
      return isOwn || context.in !== "code-block";
    case "braced-shell":
    case "braced-file":
      return isOwn || context.in === "prose";
  }
}

/** Authors fence inline shell so that its output arrives as a code block; then it ends its line. */
function isCommandInBlock(page: Page, offset: number, text: string): boolean {
  return /^!`[a-z./$]/.test(text) && page.source.around(offset, offset + text.length).after.trim() === "";
}
