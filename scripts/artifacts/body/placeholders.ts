import { SYNTAXES, type Syntax } from "../../providers/vocabulary.ts";
import { lazy } from "../../util/memoize.ts";
import { escapeRegExp } from "../../util/prose.ts";
import { startsWithLiteral } from "../../util/regexp.ts";
import { type Artifact, pagesOf, perArtifact } from "../artifact.ts";
import { ownSyntax } from "../kinds/reader.ts";
import type { Page } from "../page.ts";
import type { PlaceholderCue } from "./cues.ts";
import { cuesOn, PLACEHOLDER_CUES } from "./cues.ts";
import { isArgumentNumber, isInScript } from "./dollar-number.ts";
import { isSample } from "./usage.ts";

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

/** What each of the forms above starts with; a shell block, after its fence. */
export const CUE_OF: Record<Syntax, PlaceholderCue> = {
  arguments: "dollar",
  "indexed-arguments": "dollar",
  "positional-arguments": "dollar",
  "named-arguments": "dollar",
  "shell-arguments": "dollar",
  "inline-shell": "bang",
  "shell-block": "bang",
  "file-mention": "at",
  "braced-arguments": "braces",
  "braced-shell": "bang",
  "braced-file": "at",
  "input-variable": "dollar",
};

/** `@scope/chart.js` has the form of a file. */
const NAMES_PACKAGE = /\b(?:install|import|npm|npx|pnpm|yarn|packages?|dependenc(?:y|ies))\b/i;

export type Finder = (artifact: Artifact, page: Page) => readonly RegExpExecArray[];

const NO_MATCHES: readonly RegExpExecArray[] = [];

/** Finds the matches of `pattern`, or else of the syntax's usual form. */
export function finderOf(syntax: Syntax, pattern?: string): Finder {
  if (syntax === "named-arguments") return findNamedArguments;
  const source = pattern ?? FORMS[syntax];
  const cue = CUE_OF[syntax];
  const lead = syntax === "shell-block" ? "```" : "";
  // A provider's own pattern may start with anything, and is then tried everywhere.
  const isCued =
    source === FORMS[syntax] ||
    source === OWN_FORMS[syntax] ||
    startsWithLiteral(source, lead + PLACEHOLDER_CUES[cue][0]);
  const compiled = lazy(() => new RegExp(source, isCued ? "yu" : "gu"));
  return ({ registry }, page) => {
    if (!isCued) return page.matches(compiled());
    const offsets = cuesOn(registry, page)[cue];
    if (offsets.length === 0) return NO_MATCHES;
    return page.matchesAt(lead ? offsets.map((offset) => offset - lead.length) : offsets, compiled());
  };
}

function findNamedArguments(artifact: Artifact, page: Page): readonly RegExpExecArray[] {
  if (artifact.frontmatter.values.arguments === undefined) return NO_MATCHES;
  const names = argumentNames(artifact).map(escapeRegExp);
  const pattern = new RegExp(String.raw`\$(?:${names.join("|")})(?![\w[])`, "y");
  return names.length > 0 ? page.matchesAt(cuesOn(artifact.registry, page).dollar, pattern) : NO_MATCHES;
}

const finders = lazy(() =>
  SYNTAXES.map((syntax) => ({ syntax, usual: finderOf(syntax), own: finderOf(syntax, OWN_FORMS[syntax]) })),
);

export function argumentNames({ frontmatter }: Artifact): string[] {
  const declared = frontmatter.values.arguments;
  const names: unknown[] = Array.isArray(declared)
    ? declared
    : typeof declared === "string"
      ? declared.split(/\s+/)
      : [];
  return names.filter((name): name is string => typeof name === "string" && /^[A-Za-z_][\w-]*$/.test(name));
}

export const placeholdersIn = perArtifact((artifact: Artifact): Placeholder[] => {
  const found: Placeholder[] = [];
  for (const page of pagesOf(artifact)) {
    const { dollar, bang, at, braces } = cuesOn(artifact.registry, page);
    if (dollar.length + bang.length + at.length + braces.length === 0) continue;
    for (const { syntax, usual, own } of finders()) {
      for (const match of (ownSyntax(artifact, syntax) ? own : usual)(artifact, page)) {
        const candidate = { syntax, page, offset: match.index, text: match[0] };
        if (isMeant(artifact, candidate)) found.push(candidate);
      }
    }
  }
  return found;
});

function isMeant(artifact: Artifact, { syntax, page, offset, text }: Placeholder): boolean {
  // Nobody gives ten arguments, so a longer number is an amount.
  if (syntax === "positional-arguments" && text.length > 2) return false;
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
      return isOwn || context.in !== "code-block";
    case "input-variable":
      // The editor's own settings use it too, and no shell does.
      return (
        isOwn ||
        context.in !== "code-block" ||
        /^(?:|(?:ba|z)?sh|shell|console|text|powershell)$/.test(context.language)
      );
    case "braced-shell":
    case "braced-file":
      return isOwn || context.in === "prose";
  }
}

/** Authors fence inline shell so that its output arrives as a code block; then it ends its line. */
function isCommandInBlock(page: Page, offset: number, text: string): boolean {
  return /^!`[a-z./$]/.test(text) && page.source.around(offset, offset + text.length).after.trim() === "";
}
