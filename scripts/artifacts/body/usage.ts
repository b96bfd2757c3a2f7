// Whether text uses a thing or only speaks of it. Every body check asks here, so that all of them read alike.
import type { Artifact } from "../artifact.ts";
import { perArtifact } from "../artifact.ts";
import type { Page, Span, TextContext } from "../page.ts";
import type { Surroundings } from "./surroundings.ts";
import { surroundingsOf } from "./surroundings.ts";

export type Usage =
  /** The model is to do it. */
  | "use"
  /** It is to be done only if the host can, or it is one of several ways. */
  | "optional"
  | "forbidden"
  /** It is an example, an entry in a table or a list for reference, or what the page teaches. */
  | "subject"
  /** It is part of a file that is yet to be written, or of a comment. */
  | "template";

export const isAskedFor = ({ usage }: { usage: Usage }): boolean => usage === "use" || usage === "optional";

const words = (list: string): string =>
  String.raw`\b(?:${list
    .trim()
    .split(/\s*,\s*/)
    .join("|")})\b`;

const NEGATION = new RegExp(
  `${words("never, not(?! (?:only|just|yet|already|sure|found|provided|specified|given|clear))")}|n['’]t\\b|❌|${words(
    "avoid, cannot, no access, (?:have|has) no, without, instead of, rather than, no need, forbidden, prohibited, deprecated, replaces",
  )}`,
  "i",
);
/** A negation reaches no further than its clause, though over the commas of a list. */
const CLAUSE_BREAK =
  /[;—–|→]|: | - |\b(?:but|then|unless|until|so|because|before|after)\b|\)[ ,]|[,:*] (?:and |just |always |please )?(?:use|call|run|ask|invoke|spawn|launch|dispatch|fetch|read|load|install|create|search|try|write|add)\b/i;
/** These deny only the words that follow at once. */
const LEFT_OUT =
  /\b(?:(?:no|skips?|omit|disables?|redirects?|intercepts?) (?:the )?|(?:blocks|denies):? (?:the )?(?:[\w`]+, )*)[`*]*$/i;
const CONDITION = /^[\W\d]*(?:if|when|unless|in case)\b[^,:]*[,:]/i;
const FORBIDDING_TITLE =
  /^\W*(?:never|do not|don['’]ts?|avoid|bad|wrong|incorrect|forbidden|prohibited|anti-?patterns?)\b|\b(?:never|not|don['’]t)(?: to)?(?: \w+(?: to| for| in| with)?)?[:*]*$|❌/i;

const PRESENCE = words(
  "available, unavailable, installed, enabled, configured, connected, supported, supports?, offers?, exposes?, provides?, possible, has access, have access",
);
/** A condition on what the host has. One on the task, such as "if the diff is large", leaves the need as it is. */
const IF_HOST_HAS = new RegExp(
  [
    String.raw`\b(?:if|when|where|whichever)\b[^.;]{0,80}${PRESENCE}`,
    String.raw`\bif (?:you(?: are|['’]re) (?:in|on|using|running)|you (?:have|can)|(?:running|using) |(?:your|the|this) (?:host|harness|platform|environment|runtime|client|tool)\b)`,
    String.raw`\b(?:if (?:it |they |one )?(?:exists?|is present)|if present|if (?:needed|desired|necessary|any)|first (?:one )?that (?:exists|works|is found))\b`,
    String.raw`^\W*(?:\w+ ){0,3}(?:in|during) plan mode\b`,
  ].join("|"),
  "i",
);
const ALTERNATIVE = new RegExp(
  words(
    "optional, optionally, otherwise, alternatives?, alternatively, or (?:an? |the )?equivalent, or similar, or (?:do|execute|run|work)\\w*(?: \\w+)* (?:directly|yourself|inline), as needed, falls? ?back, fallbacks?, (?:you )?(?:may|can) also, you (?:may|could), consider",
  ),
  "i",
);

/** "The docs server or WebSearch". After another tool's name it is still one of the host's tools that is needed. */
const SECOND_CHOICE = /\b(?:tools?|servers?|CLI|script|yourself),? or (?:the |an? )?[`*]*$/;

const AS_EXAMPLE =
  /\b(?:for example|for instance|e\.g\.|such as|(?:name|tool|something)s? like)[^.;)]{0,60}$|^\W*examples?\W*:/i;
/** "A model can hand off…", "every Bash tool call", "Claude Code's Read tool". */
const DESCRIBES = /\b(?:an?|the|that|which) (?:\w+ )?can [^;:—]*$|(?:\b(?:every|each|any)|[A-Z]\w+['’]s) [`*]*$/;
const ORDERS_USE = /\b(?:use|call|run|needs?|requires?|with)\b/i;
const EXAMPLE_TITLE = /^[\W\d]*(?:\w+ ){0,2}(?:examples?|samples?)\b|\b(?:for example|looks? like(?: this)?)[:*]*$/i;
const HISTORY = /(?:^|\/)(?:changelog|history)\.md$/i;
const REFERENCE_TITLE =
  /^[\W\d]*(?:related|see also|further reading|learn more|cross-references?|(?:\w+ )?(?:resources|links)\W*$|references?\W*$|integrations?\b|works (?:well )?with|pairs (?:well )?with|changelog|next steps|when to (?:use|apply|activate)|use (?:this skill )?when|triggers?\b)/i;

/** A skill that teaches how to extend a host names that host's tools, variables and folders as its subject. */
const TEACHES_EXTENDING =
  /\b(?:creat|build|writ|author|develop|design|implement|scaffold|generat)\w*(?: [\w-]+){0,3}? (?:MCP[ -](?:servers?|plugins?|connectors?|apps?|based)|MCP \(|(?:sub-?)?agents?\b|skills?\b|hooks?\b(?<!(?:git|react|custom) hooks?)|(?:slash|custom|workflow) commands?|plugins?\b)/i;

export const teachesExtending = perArtifact(({ description }: Artifact) => TEACHES_EXTENDING.test(description ?? ""));

/** In such a skill, only what the main file tells the model to use is the skill's own need. */
export function isTaught(artifact: Artifact, page: Page, offset: number): boolean {
  if (!teachesExtending(artifact)) return false;
  return (
    page !== artifact.body ||
    !/\b(?<!will )(?:use|using|call|run|with|invoke|see|read|load)\b/i.test(page.source.around(offset, offset).before)
  );
}

/** A linked page such as `codex-tools.md` is read on that host alone. */
export function isForOneHost({ registry, body }: Artifact, page: Page): boolean {
  const [, host] = /(?:^|\/)([a-z-]+?)(?:[-_](?:tools|notes|mapping|setup))?\.md$/i.exec(page.source.path) ?? [];
  const name = host?.toLowerCase();
  return page !== body && registry.providers.some((one) => one.id === name || one.host?.command === name);
}

/** A Markdown sample shows the reader how to write such a file; it is not itself to be filled in. */
export function isSample(context: TextContext): boolean {
  return context.in === "comment" || (context.in === "code-block" && /^(?:md|markdown|mdx)$/.test(context.language));
}

export function usageAt(page: Page, span: Span): Usage {
  const around = surroundingsOf(page, span);
  if (isSample(around.context) || page.isTemplate) return "template";
  const titles = [...around.leadIns, ...page.headingsAt(span.start)];
  if (isForbidden(around, page.textOf(span)) || titles.some((title) => FORBIDDING_TITLE.test(title)))
    return "forbidden";
  const isSubject =
    HISTORY.test(page.source.path) ||
    isTableEntry(around) ||
    isQuoted(around) ||
    isInRowOfNames(around) ||
    DESCRIBES.test(around.before) ||
    isDescribed(around) ||
    (around.context.in !== "code-block" && AS_EXAMPLE.test(around.before)) ||
    titles.some((title) => EXAMPLE_TITLE.test(title) || REFERENCE_TITLE.test(title));
  if (isSubject) return "subject";
  const isOptional = (text: string): boolean => IF_HOST_HAS.test(text) || ALTERNATIVE.test(text);
  if (SECOND_CHOICE.test(around.before)) return "optional";
  if (isOptional(around.before + page.textOf(span) + around.after) || titles.some(isOptional)) return "optional";
  return isListEntry(around) ? "subject" : "use";
}

function isForbidden({ context, before }: Surroundings, text: string): boolean {
  if (context.in === "code-block") return /^\s*(?:#|\/\/|❌)/.test(before) && NEGATION.test(before);
  // The words themselves may start a new clause, as in "do not guess, and spawn a subagent".
  const lead = before.endsWith(", and ") ? before + text.split(" ")[0] : before;
  return LEFT_OUT.test(before) || NEGATION.test(lead.replace(CONDITION, "").split(CLAUSE_BREAK).at(-1) ?? "");
}

/** "The Agent tool is unavailable to agents", "the same names as the Agent tool". */
function isDescribed({ before, after }: Surroundings): boolean {
  return (
    (/^\W*the [`*]*$/i.test(before) &&
      /^[`*]* tool (?:is (?:not |un)|isn['’]t|has|does|cannot|accepts|returns)/.test(after)) ||
    /\b(?:same (?:\w+ ){0,2}as|unlike|similar to) (?:the )?[`*]*$/i.test(before)
  );
}

/** A cell that holds nothing but names tells nobody to do anything. */
function isTableEntry({ before, after }: Surroundings): boolean {
  if (!/^\s*\|/.test(before)) return false;
  const cell = `${before.slice(before.lastIndexOf("|") + 1)}x${after.split("|")[0]}`;
  return /^[\s,/*]*x?(?:\(\))?[\s,/*]*$/.test(cell.replace(/`[^`]*`/g, ""));
}

/** Nor does an item that gives a name and what it means, or a row of names in brackets. */
function isListEntry({ context, before, after }: Surroundings): boolean {
  if (context.in === "code-block") return false;
  const isDefined =
    /^\s*(?:[-*+] +[*`]+|\d+\. +\*\*`?|[*`]+)$/.test(before) && /^[\w*]*[*`]+(?::| [-–—] |$)|^:\*\*/.test(after);
  const inBrackets = `${/\([^()]*$/.exec(before)?.[0]}x${/^[^()]*\)/.exec(after)?.[0]}`;
  return isDefined || /^\((?:[\w`*.]+, )+[\w`*.]+\)$/.test(inBrackets);
}

/** Nor does a row of names after a colon, or a heading that starts with a name. */
function isInRowOfNames({ before, after }: Surroundings): boolean {
  const row = `${before}x${after}`;
  return (
    (/^#+ `?$/.test(before) && /^`? (?:[A-Z]\w+s$|(?:\w+ )?(?:rules?|reference|format)\b)/.test(after)) ||
    (/: (?:`\w+`, )*`$/.test(before) &&
      /: (?:`\w+`,? (?:and |or )?){2,}`\w+`\.?$/.test(row) &&
      !ORDERS_USE.test(before))
  );
}

/** Words in quotation marks are what someone else says, or is to be told. */
function isQuoted({ context, before }: Surroundings): boolean {
  return context.in !== "code-block" && /(?:^|[\s(*])["“][^"”]+$/.test(before.replace(/`[^`]*(?:`|$)/g, "x"));
}
