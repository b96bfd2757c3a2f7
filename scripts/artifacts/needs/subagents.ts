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

const NEEDS_NO_ORDER = new RegExp(`^(?:${BY}|[rR]equires|[nN]eeds) `);

const PREFIX = String.raw`[\w:*"\x60-]{0,60}`;
const HANDED_OVER = after(`(?:${HANDS_OVER}) ${someWords(7)}${PREFIX}`, String.raw`agents?\b(?![./_-]\w)`);
const HOSTS_OWN = String.raw`(?:sub-?|(?:parallel|background|haiku|sonnet|opus|explore|general-purpose)\W{1,4}|\x60[a-z][\w:-]+\x60 |[a-z]+-[a-z-]+er )`;
/** In "use subagent output", the word only says whose. */
const NOT_OF_A_THING = String.raw`(?![./_-]\w| (?:content|transcripts?|outputs?|results?|reports?|files?|logs?)\b)`;
const STARTED = after(`(?:${STARTS}|${BY}) ${someWords(4)}[*"\`]*${HOSTS_OWN}`, String.raw`agents?\b${NOT_OF_A_THING}`);
const DESCRIBED = after(`(?:dispatch|spawn|launch)(?:e?s|ing) ${someWords(3)}\\W{0,2}sub-?`, String.raw`agents?\b`);
const CREATED = after(
  `(?:create|requires?|needs?) ${someWords(3)}\\W{0,2}sub-?`,
  String.raw`agents?\b(?![./_ -]?(?:file|defin|config))`,
);
const PLACED = after(
  String.raw`(?:by|across|in|to) (?:an? |\w+ )?(?:fresh|separate|dedicated|parallel|new|independent|isolated|its own) (?:\w+ )?sub-?`,
  String.raw`agents?\b`,
);
/** Programs and people that are called agents too. */
const OTHER_AGENT =
  /\b(?:ssh|gpg|user|support|human|sales|monitoring|logging|telemetry|build|CI|node|host)[ -]$|\bthe (?!Explore|Plan|Task)[A-Z][a-z]+ $/;
const CALL = /(?:agent_type\b(?<=\bsubagent_type)|agent\b(?<=runSubagent))/y;

/** "Dispatch a subagent", "launch three agents in parallel", "use the `reviewer` agent". */
export function* subagentNeeds(artifact: Artifact): Iterable<NeedCandidate> {
  const { registry, body } = artifact;
  const cues = cuesOn(registry, body).agent;
  if (cues.length === 0) return;
  const teaches = teachesExtending(artifact);
  for (const { index, 0: text } of body.matchesAt(cues, CALL))
    if (isInText(body, index) || (!teaches && /^ ?[=:]/.test(body.source.around(index, index + text.length).after)))
      yield { name: "subagent", start: index, end: index + text.length };
  for (const pattern of teaches ? [HANDED_OVER] : [HANDED_OVER, STARTED, DESCRIBED, CREATED, PLACED]) {
    for (const match of body.matchesAt(cues, pattern)) {
      const start = leadStart(match);
      const lead = match[1] ?? "";
      if (/\b(?:no|access to) /.test(lead) || OTHER_AGENT.test(lead)) continue;
      const isAsked = pattern === DESCRIBED || pattern === PLACED || NEEDS_NO_ORDER.test(lead) || isOrder(body, start);
      if (isAsked && isInText(body, start)) yield { name: "subagent", start, end: match.index + match[0].length };
    }
  }
}
