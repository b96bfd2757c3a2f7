import type { Artifact } from "../artifact.ts";
import { cuesOn } from "../body/cues.ts";
import type { NeedCandidate } from "./need.ts";
import { after, isOrder, leadStart, someWords } from "./wording-patterns.ts";

const READS_ADDRESS = after(
  String.raw`(?:fetch|load|read(?! (?:more|about)|\w*(?: \w+)*\*\*)|consult)\W{1,4}${someWords(12)}\S{0,80}?(?<!\w)`,
  String.raw`https?://(?!localhost|127\.|0\.0\.0\.0)`,
);
const FETCHES_PAGE = new RegExp(
  String.raw`(?<=(f))etch\W{1,4}${someWords(4)}\W{0,2}(?:URLs?|(?:web|doc) ?pages?|websites?|docs(?!\/)|documentation|(?:current|latest|live) ${someWords(3)}(?:guidelines|guidance|practices|rules))\b|(?<=(#f))etch\b`,
  "iy",
);
const OPENS_ADDRESS = after(
  "(?:open|visit|browse(?: to)?|go to) \\W{0,2}",
  String.raw`https?://(?!localhost|127\.|0\.0\.0\.0)\S+ and (?:read|summari[sz]e|extract|compare)\b`,
);
const SEARCHES = /(?<=(s))earch (?:the (?:web|internet)|online)\b/iy;
const LOOKS_UP = after(
  `(?:look|search|research|check) ${someWords(8)}`,
  String.raw`(?:online|on the (?:web|internet))(?=[.,;]| (?:and|for|before|first)\b)`,
);
const USES_SEARCH = after(
  `(?:use|do|run|perform|conduct|using|via) ${someWords(2)}\\W{0,2}(?:web|internet|online)[ -](?:re)?s`,
  "earch",
);
/** The page is then not read with a tool of the host's own. */
const OTHER_MEANS = /\b(?:curl|wget|gh|MCP|script|API|CLI|connector|browser)\b|\b(?:using|via|with) (?!Web)[A-Z]\w+/;
/** The address is then there for a reader who wants more. */
const FOR_MORE = /\bfor (?:more|further|details|background|reference)\b/i;

/** "Fetch and read https://…", "search the web for…". */
export function* webNeeds({ registry, body }: Artifact): Iterable<NeedCandidate> {
  const { address, fetch, search, online } = cuesOn(registry, body);
  const searches = [
    ["web-fetch", address, READS_ADDRESS],
    ["web-fetch", address, OPENS_ADDRESS],
    ["web-search", online, LOOKS_UP],
    ["web-fetch", fetch, FETCHES_PAGE],
    ["web-search", search, SEARCHES],
    ["web-search", search, USES_SEARCH],
  ] as const;
  for (const [name, cues, pattern] of searches) {
    for (const match of body.matchesAt(cues, pattern)) {
      const [start, end] = [leadStart(match), match.index + match[0].length];
      const { before, after } = body.source.around(start, end);
      const isByOtherMeans = OTHER_MEANS.test(
        `${before} ${body.textOf({ start, end })}${after}`.replace(/http\S+/g, ""),
      );
      if (FOR_MORE.test(before + after)) continue;
      const isAsked = match[2] !== undefined || (!isByOtherMeans && (isOrder(body, start) || pattern === USES_SEARCH));
      if (isAsked && body.contextAt(start).in !== "code-block") yield { name, start, end };
    }
  }
}
