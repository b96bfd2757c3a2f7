import type { Artifact } from "../artifact.ts";
import type { CueName } from "../body/cues.ts";
import { cuesOn } from "../body/cues.ts";
import { sentenceAround } from "../body/surroundings.ts";
import type { StatedNeedName } from "./need.ts";

const WEB =
  "(?:web[ _-]?(?:search|fetch|access|tools?|pages?)|(?:search|fetch|browse|reach|open) (?:the web|(?:the |a )?(?:pages?|URLs?))|fetch(?:ing)?|browsing)";

/** How a sentence about the lack of each thing names it. */
const NOUNS: Partial<Record<StatedNeedName, string>> = {
  subagent: String.raw`(?:sub-?agents?|(?:parallel|background) agents?|(?:Task|Agent)\W* tool|(?:spawn|launch|dispatch)\w* agents?|delegation)`,
  "web-search": WEB,
  "web-fetch": WEB,
  mcp: "(?:MCP|connector)",
  "host-specific":
    "(?:(?:another|other|any other|a different) (?:AI )?(?:tools?|hosts?|harness(?:es)?|platforms?|agents?))",
};

const LACK = String.raw`(?:\b(?:no|not|without|lacks?|lacking|cannot|unable)\b|n['’]t\b)`;
const ABSENT =
  "(?:un(?:available|supported)|(?:not|n['’]t) (?:available|supported|possible|installed|enabled|configured|connected)|disabled|missing|absent|fails?)";
/** What may stand between the thing and the word for its lack: "the subagent tool is", "MCP servers are". */
const LINK = String.raw`[\x60*)]*(?: [^\s,;]+){0,3}? (?:(?:is|are|was|were|be|seems?|looks?)(?:n['’]t)? )?`;
/** The sentence says what to do then, or leads to a list that does. */
const WAY_ON =
  /\b(?:yourself|directly|inline|sequential(?:ly)?|serial(?:ly)?|in (?:turn|order|sequence)|one (?:by one|after|at a time)|manual(?:ly)?|instead|equivalent|fall(?:s|ing)? ?back|skip|proceed|continue|ask|use|run|do|work|perform|read|download|rely)\b|:\W*$/i;
/** One that only says to stop, to try again or to get the thing offers no way on. */
const NO_WAY_ON =
  /\b(?:stop|abort|halt|exit|retry|try again|re-?(?:run|dispatch|launch|spawn)|install|set (?:it )?up|restart|configure|connect|enable|add it)\b/i;

function fallbackPattern(name: StatedNeedName, noun: string): RegExp {
  const forms =
    name === "host-specific"
      ? [String.raw`\b(?:on|in|with|for) ${noun}\b`]
      : [
          String.raw`\b(?:if|when|where|on|in|for)\b[^,;]{0,60}${LACK}[^,;]{0,40}${noun}`,
          String.raw`${noun}\w*${LINK}(?<!\b(?:to|for|find|the|any) (?:\w+ )?)\b${ABSENT}|${noun}.{0,40}n['’]t (?:available|supported)`,
          String.raw`^\W*(?:without|no) (?:\w+ ){0,2}${noun}[^,;:]{0,30}[,:?]`,
          String.raw`${noun}.{0,120}(?:otherwise|[,;] else|fall(?:s|ing)? ?back)\b`,
        ];
  return new RegExp(forms.join("|"), "i");
}

const PATTERNS = new Map(
  (Object.entries(NOUNS) as [StatedNeedName, string][]).map(([name, noun]) => [name, fallbackPattern(name, noun)]),
);

const CUES: Partial<Record<StatedNeedName, CueName[]>> = {
  subagent: ["agent", "toolWord"],
  "web-search": ["search", "fetch", "web"],
  "web-fetch": ["search", "fetch", "web"],
  mcp: ["server"],
  "host-specific": ["otherHost"],
};

/** Whether any sentence of the body says how to go on where the host lacks the thing. */
export function hasFallback({ registry, body }: Artifact, name: StatedNeedName): boolean {
  const cues = cuesOn(registry, body);
  return (CUES[name] ?? []).some((group) =>
    body.matchesAt(cues[group], /[^\r\n.]{1,200}/y).some(({ index }) => {
      const context = body.contextAt(index);
      if (context.in === "code-block" || context.in === "comment") return false;
      const { before, after } = sentenceAround(body, { start: index, end: index }, context.block);
      const lack = PATTERNS.get(name)?.exec(before + after);
      if (!lack || NO_WAY_ON.test(after)) return false;
      // The remedy follows the condition, unless the sentence leads with it.
      const rest = (before + after).slice(lack.index + lack[0].length);
      return (
        /(?:otherwise|else|back)$/i.test(lack[0]) ||
        WAY_ON.test(rest) ||
        (!/,/.test(rest) && WAY_ON.test((before + after).slice(0, lack.index)))
      );
    }),
  );
}
