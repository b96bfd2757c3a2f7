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
/** A sentence that only says to stop, or to get the thing, offers no way on. */
const NO_WAY_ON = /\b(?:stop|abort|halt|exit|install|set (?:it )?up|restart|configure|connect|enable|add it)\b/i;

function fallbackPattern(name: StatedNeedName, noun: string): RegExp {
  const forms =
    name === "host-specific"
      ? [String.raw`\b(?:on|in|with|for) ${noun}\b`]
      : [
          String.raw`\b(?:if|when|where|on|in|for)\b[^,;]{0,60}${LACK}[^,;]{0,40}${noun}`,
          String.raw`${noun}[^,;]{0,50}\b${ABSENT}`,
          String.raw`^\W*(?:without|no) (?:\w+ ){0,2}${noun}[^,;:]{0,30}[,:?]`,
          String.raw`${noun}.{0,120}\b(?:otherwise|else|fall(?:s|ing)? ?back)\b`,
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
      return PATTERNS.get(name)?.test(before + after) === true && !NO_WAY_ON.test(after);
    }),
  );
}
