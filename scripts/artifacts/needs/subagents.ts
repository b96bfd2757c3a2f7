import type { Artifact } from "../artifact.ts";
import { cuesOn } from "../body/cues.ts";
import { teachesExtending } from "../body/usage.ts";
import type { NeedCandidate } from "./need.ts";
import { after, isInText, isOrder, leadStart, someWords } from "./wording-patterns.ts";

/** These are said of little but handing work over. */
const HANDS_OVER = "spawn|launch|dispatch|delegate|kick off|fan out|spin up|fire off|hand (?:it |this )?(?:off|to)";
/** These are said of any program too, so the agent must be of a kind that only a host starts. */
const STARTS = "use|run|start|invoke|call|deploy|send|assign|ask|have|task";
const BY = "using|via|through|with";

const PREFIX = String.raw`[\w:*"\x60-]{0,60}`;
const HANDED_OVER = after(`(?:${HANDS_OVER}) ${someWords(7)}${PREFIX}`, String.raw`agents?\b(?![./_-]\w)`);
const HOSTS_OWN = String.raw`(?:sub-?|(?:parallel|background|haiku|sonnet|opus|explore|general-purpose)\W{1,4}|\x60[a-z][\w:-]+\x60 |[a-z]+-[a-z-]+er )`;
const STARTED = after(`(?:${STARTS}|${BY}) ${someWords(4)}[*"\`]*${HOSTS_OWN}`, String.raw`agents?\b(?![./_-]\w)`);
const DESCRIBED = after(`(?:dispatch|spawn|launch)(?:e?s|ing) ${someWords(3)}\\W{0,2}sub-?`, String.raw`agents?\b`);
const CALL = /(?:agent_type\b(?<=subagent_type)|agent\b(?<=runSubagent))/y;

/** "Dispatch a subagent", "launch three agents in parallel", "use the `reviewer` agent". */
export function* subagentNeeds(artifact: Artifact): Iterable<NeedCandidate> {
  const { registry, body } = artifact;
  const cues = cuesOn(registry, body).agent;
  if (cues.length === 0) return;
  for (const { index, 0: text } of body.matchesAt(cues, CALL))
    if (isInText(body, index)) yield { name: "subagent", start: index, end: index + text.length };
  for (const pattern of teachesExtending(artifact) ? [HANDED_OVER] : [HANDED_OVER, STARTED, DESCRIBED]) {
    for (const match of body.matchesAt(cues, pattern)) {
      const start = leadStart(match);
      const isMeans = new RegExp(`^(?:${BY}) `).test(match[1] ?? "");
      if (/\b(?:no|access to) /.test(match[1] ?? "")) continue;
      if ((isMeans || pattern === DESCRIBED || isOrder(body, start)) && isInText(body, start))
        yield { name: "subagent", start, end: match.index + match[0].length };
    }
  }
}
