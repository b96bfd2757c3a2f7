// What a sandbox around the shell would stop.
import { memoize } from "../../util/memoize.ts";
import type { Artifact } from "../artifact.ts";
import { cuesOn } from "../body/cues.ts";
import type { ScriptFile } from "../scripts/script.ts";
import { isInShellBlock, isProgramAt, isSetup } from "./commands.ts";
import type { NeedCandidate } from "./need.ts";
import { STAYS_LOCAL, WRITES_LAST } from "./programs.ts";
import { after, isOrder, leadStart, someWords } from "./wording-patterns.ts";

const PROGRAM = /(?<![\w./-])([a-z-]+) (?=([^\r\n]{0,200}))/y;
/** The first place is enough to show the need, and a page about one program calls it on every other line. */
const PLACES_PER_PROGRAM = 3;
const SAYS_NETWORK = after(`(?:requires?|needs?|uses?) ${someWords(2)}`, "(?:network|internet) (?:access|connect)");

export function* networkNeeds({ registry, body, scripts }: Artifact): Iterable<NeedCandidate> {
  const { networkProgram, network } = cuesOn(registry, body);
  const counts = new Map<string, number>();
  for (const { index, 1: item = "", 2: rest = "" } of body.matchesAt(networkProgram, PROGRAM)) {
    const count = counts.get(item) ?? 0;
    if (count === PLACES_PER_PROGRAM || STAYS_LOCAL.test(rest) || !isProgramAt(body, index)) continue;
    counts.set(item, count + 1);
    yield { name: "network", item, start: index, end: index + item.length, isOptional: isSetup(body, index) };
  }
  for (const { page, offset = 0, file } of scripts)
    if (page === body && file && callsOut(file)) yield { name: "network", item: file.path, start: offset, end: offset };
  for (const match of body.matchesAt(network, SAYS_NETWORK))
    if (body.contextAt(match.index).in === "prose")
      yield { name: "network", start: leadStart(match), end: match.index + match[0].length };
}

/** A script that both makes requests and holds the address of another machine. */
const callsOut = memoize(
  ({ text = "" }: ScriptFile): boolean =>
    /\b(?:urlopen|requests\.(?:get|post|Session|request)|httpx\.|aiohttp|axios|https\.(?:get|request)|await fetch\(|curl +\S|wget +\S)/.test(
      text,
    ) && /["' ]https:\/\/(?!localhost|127\.)/.test(text),
);

/** A sandbox that allows writes to the project still guards git's own folder. */
const GUARDED_PATH = String.raw`(?:~|\$HOME|\$\{HOME\}|(?<![\w/])\.git)/[\w.-]*\w`;
const ANY_GUARDED_PATH = new RegExp(
  `(?<![\\w/])${GUARDED_PATH}(?=((?:\\\\ |[^\\s\`])*)(\\s*(?:[\\r\\n\`|;&#]|<<|$))?)`,
  "y",
);
const SAVES_THERE = after(
  String.raw`(?:save|write|append|create|store|generate|export|copy|move|put|add|log|track)\W{1,4}${someWords(8)}[*"\x60]*`,
  GUARDED_PATH,
);

export function* outsideWriteNeeds({ registry, body }: Artifact): Iterable<NeedCandidate> {
  const { home } = cuesOn(registry, body);
  const found = ({ index, 0: item }: RegExpExecArray, start = index): NeedCandidate => ({
    name: "outside-write",
    item,
    start,
    end: index + item.length,
    isOptional: isSetup(body, index),
  });
  for (const match of body.matchesAt(home, SAVES_THERE)) {
    const isSource = /\bfrom \W*$/.test(match[1] ?? "");
    if (!isSource && isOrder(body, leadStart(match)) && body.contextAt(match.index).in !== "code-block")
      yield found(match, leadStart(match));
  }
  for (const match of body.matchesAt(home, ANY_GUARDED_PATH)) {
    const { before } = body.source.around(match.index, match.index);
    const isLast = match[2] !== undefined || /(?:>|-o|--output)[ =]?["']?$/.test(before);
    if (isLast && WRITES_LAST.test(before) && isInShellBlock(body, match.index)) yield found(match);
  }
}
