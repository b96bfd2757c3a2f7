import { escapeRegExp } from "../../util/prose.ts";
import type { Artifact } from "../artifact.ts";
import { cuesOn } from "../body/cues.ts";
import { teachesExtending } from "../body/usage.ts";
import { isInShellBlock, isProgramAt, isSetup } from "./commands.ts";
import { builtInCommands, editorVariables, hostPrograms, knownPlaces, privateFolders } from "./host-features.ts";
import type { NeedCandidate } from "./need.ts";
import { after, isInText, leadStart } from "./wording-patterns.ts";

const COMMAND_LINE = /(?<![\w./-])([a-z]+) (--?[a-z][\w-]*|[a-z]+\b)/y;
const SLASH_COMMAND = after(
  "(?:run|use|type|invoke|execute|enter|call)(?: the)? [`*]+",
  "/([a-z][a-z-]*)(?=[ `])(?!` (?:endpoint|route|path|folder|directory|page))",
);
const ASKS_TOOL = /\b(?:CLI|second opinion|delegat\w+|consult\w*|external|another model)\b/i;
const VARIABLE = /\$\{\w+\}/y;
const FOLDER = /(?<=(~\/|\$HOME\/|\$\{HOME\}\/)|(?<![\w/.-])(?:\.\/)?)(\.[\w-]+)\/([\w.-]*\w)/y;
const WORKS_ON =
  /\b(?:reads?|open|load|check|search|scan|find|look|list|inspect|parse|add|append|edit|update|merge|writes?|save|create|generate|store|track|log|put|place|copy|installs?)\b|\b(?:location|file|project|global)\W+$/i;
const STORES = /\b(?:append|writes?|save[sd]?|create|generate|stored?|track|log|mkdir)\b|>/i;

/** One host's command line, built-in slash commands, editor variables and folders. */
export function hostSpecificNeeds(artifact: Artifact): NeedCandidate[] {
  const found = [commandLines, slashCommands, folders].flatMap((find) => [...find(artifact)]);
  // An author who gives one for each of several tools has dealt with it.
  const isChoice = found.some(({ owners }) => !owners?.some((owner) => found[0]?.owners?.includes(owner)));
  for (const one of found)
    one.isOptional ||= isChoice || namesItsHost(artifact, one) || isSetup(artifact.body, one.start);
  return [...found, ...variables(artifact)];
}

/** "Run `/mcp` in Claude Code" already tells other hosts that the step is not theirs. */
function namesItsHost({ body }: Artifact, { start, end, owners = [] }: NeedCandidate): boolean {
  const { before, after } = body.source.around(start, end);
  return owners.some(({ name }) => new RegExp(`\\b(?:[iIoO]n|[fF]or) ${escapeRegExp(name)}\\b`).test(before + after));
}

function* commandLines({ registry, body, name, description }: Artifact): Iterable<NeedCandidate> {
  for (const { index, 0: item, 1: program = "" } of body.matchesAt(cuesOn(registry, body).hostProgram, COMMAND_LINE)) {
    const owners = registry.table(hostPrograms).get(program);
    if (!owners || !isProgramAt(body, index)) continue;
    // A skill that says it is about that tool, such as one for a second opinion, means to start it from any other.
    const isOptional =
      ASKS_TOOL.test(description ?? "") && new RegExp(`\\b${program}\\b`, "i").test(`${name} ${description}`);
    yield { name: "host-specific", item, owners, start: index, end: index + item.length, isOptional };
  }
}

function* slashCommands({ registry, body }: Artifact): Iterable<NeedCandidate> {
  const offsets = cuesOn(registry, body).command.map((offset) => offset + 1);
  for (const match of body.matchesAt(offsets, SLASH_COMMAND)) {
    const { index, 0: item, 2: name = "" } = match;
    const owners = registry.table(builtInCommands).get(name);
    if (owners && isInText(body, leadStart(match)))
      yield { name: "host-specific", item, owners, start: index, end: index + item.length };
  }
}

function* variables({ registry, body }: Artifact): Iterable<NeedCandidate> {
  for (const { index, 0: item } of body.matchesAt(cuesOn(registry, body).dollar, VARIABLE)) {
    const owners = registry.table(editorVariables).get(item);
    // In a code block it is a variable of the shell or of a template string, or part of the editor's own settings.
    if (owners && body.contextAt(index).in !== "code-block")
      yield { name: "host-specific", item, owners, start: index, end: index + item.length };
  }
}

function* folders(artifact: Artifact): Iterable<NeedCandidate> {
  const { registry, body } = artifact;
  const places = body.matchesAt(cuesOn(registry, body).privateFolder, FOLDER).flatMap((match) => {
    const { index, 0: path, 1: home = "", 2: folder = "", 3: entry = "" } = match;
    const [start, end] = [index - home.length, index + path.length];
    const keepers = registry.table(privateFolders).get(folder);
    // Where skills are installed is the matter of other checks.
    if (!keepers || entry === "skills" || body.source.text.startsWith("/skills", end)) return [];
    return { item: home ? `~/${path}` : path, start, end, keepers, before: body.source.around(start, end).before };
  });
  const stored = new Set(places.flatMap(({ item, before }) => (STORES.test(before) ? item : [])));
  for (const { item, start, end, keepers, before } of places) {
    const isUsed = isInShellBlock(body, start)
      ? !/^\s*(?:[#|]|$)|[├└│]/.test(before)
      : WORKS_ON.test(before) && body.contextAt(start).in !== "code-block";
    if (!isUsed || (teachesExtending(artifact) && !STORES.test(before))) continue;
    const readers = registry.table(knownPlaces).get(item);
    // A host's own state is in the home folder. A file that the skill keeps for itself is only in an odd place.
    const isOptional = !readers && (stored.has(item) || !item.startsWith("~") || item.endsWith(".md"));
    yield { name: "host-specific", item, owners: readers ?? keepers, start, end, isOptional };
  }
}
