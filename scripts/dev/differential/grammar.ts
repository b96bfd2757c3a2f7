import type { LoadingCase } from "../conformance/loading-cases.ts";
import { Random } from "./random.ts";
import { anyValue, prose, scalar, textNear } from "./values.ts";

/** A skill under construction. A value is all that follows its key's colon. */
interface Draft extends Omit<LoadingCase, "text"> {
  id: string;
  opening: string;
  entries: [key: string, value: string][];
  closing: string;
  body: string;
  /** Applied in order to the finished text. */
  edits: ((text: string) => string)[];
}

type Twist = (draft: Draft, random: Random) => void;

const KEYS = [
  ...["allowed-tools", "allowedTools", "disallowed-tools", "argument-hint", "arguments", "when_to_use", "model"],
  ...["user-invocable", "disable-model-invocation", "disabled", "enabled", "paths", "globs", "context", "agent"],
  ...["effort", "priority", "hooks", "shell", "license", "compatibility", "metadata", "metadata", "version", "tags"],
  ...["step1", "x.y", "Use when"],
];
const NAMES = [
  ...["ID Notes", "ID_Notes", "ID.v2", "team:ID", "team/ID", "ID-", "ID--x", "-ID", "_ID", ".ID", "1ID", "ID-é"],
  ...["ID-日本", "ID-😀", "ID (beta)", "ID: notes", "ID # note", '"ID"', "'ID'", '" ID "', "[ID]", "{ID}", "<ID>"],
  ...["@ID", "/ID", "ID+", "ID,x", ">\n  ID", "|-\n  ID", "\n  ID", "", "null", "~"],
];
const OPENINGS = ["--- \n", "---\t\n", " ---\n", "----\n", "--\n", "---yaml\n", "--- # note\n", "--- ", "---\n\n", ""];
const PREAMBLES = ["\n", " \n", "# Notes\n\n", "<!-- note -->\n", "```yaml\n", "---\n", "\u200B"];
const CLOSINGS = ["--- \n", "---\t\n", " ---\n", "----\n", "--\n", "...\n", "--- end\n", "---", "\n---\n", "\n", ""];
const LINES = ["", " ", "\t", "# note", "  # note", "\t# note", "# a --- b", "stray text", "- item", "...", "  more"];
const FIRST_LINES = ["", "# ", "## ", "#", "> ", "- ", "  ", "<!-- ", "\n\n", "```\n", "---\n"];
const TYPED = [..." \t\n\n:#-'\"[]{},\\"];

const TWISTS: [weight: number, twist: Twist][] = [
  [30, (draft, random) => set(draft, "description", scalar(random))],
  [4, (draft, random) => set(draft, "description", anyValue(random))],
  [
    3,
    (draft, random) =>
      set(
        draft,
        "description",
        scalar(random, () => textNear(random, 1024)),
      ),
  ],
  [3, (draft) => remove(draft, "description")],
  [8, (draft, random) => set(draft, "name", ` ${random.pick(NAMES).replace("ID", draft.id)}`)],
  [2, (draft, random) => set(draft, "name", ` ${textNear(random, 64, draft.id)}`)],
  [1, (draft) => set(draft, "name", ` ${draft.id.replace(/\D/g, "")}`)],
  [2, (draft) => remove(draft, "name")],
  [35, (draft, random) => insert(draft, random, random.pick(KEYS), anyValue(random))],
  [6, (draft, random) => insert(draft, random, random.pick(KEYS), random.pick([" true", " false"]))],
  [2, (draft, random) => insert(draft, random, random.pick(["description", "license"]), ` ${prose(random)}`)],
  [1, (draft) => draft.entries.push(["license", " &shared MIT"], ["license", " *shared"])],
  [1, (draft) => draft.entries.push(["base", " &shared\n  author: docs"], ["metadata", "\n  <<: *shared"])],
  [3, respellKey],
  [4, (draft, random) => Object.assign(draft, { opening: random.pick(OPENINGS) })],
  [2, (draft, random) => Object.assign(draft, { opening: random.pick(PREAMBLES) + draft.opening })],
  [4, (draft, random) => Object.assign(draft, { closing: random.pick(CLOSINGS) })],
  [4, (draft, random) => Object.assign(draft, { body: random.several(0, 4, () => bodyLine(random)).join("\n") })],
  [2, describeByBody],
  [4, (draft, random) => editLine(draft, random, (line) => `${line}\n${random.pick(LINES)}`)],
  [5, (draft, random) => editLine(draft, random, (line) => mistyped(line, random))],
  [
    6,
    (draft, random) => draft.edits.push((text) => text.replaceAll("\n", random.pick(["\r\n", "\r\n", "\r\n", "\r"]))),
  ],
  [1, (draft, random) => draft.edits.push((text) => text.replace(/\n/g, () => random.pick(["\r\n", "\n"])))],
  [3, (draft) => draft.edits.push((text) => `\uFEFF${text}`)],
  [2, encodeOtherwise],
  [1, (draft, random) => Object.assign(draft, random.pick([{ fileName: "skill.md" }, { linked: true }]))],
];

const WEIGHTED = TWISTS.flatMap(([weight, twist]) => Array<Twist>(weight).fill(twist));

/** Sound skills, each changed in one to three of the ways that people write them. Keyed by folder name. */
export function generateSkills(seed: number, count: number): Map<string, LoadingCase> {
  const random = new Random(seed);
  const ids = Array.from({ length: count }, (_, index) => `s${100_000 + index}`);
  return new Map(ids.map((id) => [id, generateSkill(id, random)]));
}

function generateSkill(id: string, random: Random): LoadingCase {
  const draft: Draft = {
    id,
    opening: "---\n",
    entries: [
      ["name", ` ${id}`],
      ["description", ` ${prose(random, 0)}`],
    ],
    closing: "---\n",
    body: "# Sort notes\n\nNewest first.\n",
    edits: [],
  };
  for (const twist of random.several(1, 3, () => random.pick(WEIGHTED))) twist(draft, random);
  const { opening, entries, closing, body, edits, encoding, fileName, linked } = draft;
  const written = opening + entries.map(([key, value]) => `${key}:${value}\n`).join("") + closing + body;
  return { text: edits.reduce((text, edit) => edit(text), written), encoding, fileName, linked };
}

function set(draft: Draft, key: string, value: string): void {
  draft.entries = draft.entries.map((entry) => (entry[0] === key ? [key, value] : entry));
}

function remove(draft: Draft, key: string): void {
  draft.entries = draft.entries.filter(([other]) => other !== key);
}

function insert(draft: Draft, random: Random, key: string, value: string): void {
  draft.entries.splice(random.below(draft.entries.length + 1), 0, [key, value]);
}

function respellKey({ entries }: Draft, random: Random): void {
  const entry = entries[random.below(entries.length || 1)];
  if (!entry) return;
  const [key] = entry;
  entry[0] = random.pick([key.toUpperCase(), `"${key}"`, `${key} `, ` ${key}`, `\t${key}`, `- ${key}`, `**${key}**`]);
}

function bodyLine(random: Random): string {
  return random.pick(FIRST_LINES) + (random.percent(20) ? textNear(random, random.pick([100, 1024])) : prose(random));
}

function describeByBody(draft: Draft, random: Random): void {
  remove(draft, "description");
  draft.body = random.several(1, 5, () => bodyLine(random)).join("\n");
}

function editLine(draft: Draft, random: Random, edit: (line: string) => string): void {
  draft.edits.push((text) => {
    const lines = text.split("\n");
    const index = random.below(Math.max(1, lines.length - 4));
    return lines.with(index, edit(lines[index] ?? "")).join("\n");
  });
}

function mistyped(line: string, random: Random): string {
  // Names must stay distinct, since hosts drop all but one skill of a name.
  if (/\d{6}/.test(line)) return line;
  const characters = [...line];
  characters.splice(random.below(characters.length + 1), random.below(2), random.percent(80) ? random.pick(TYPED) : "");
  return characters.join("");
}

function encodeOtherwise(draft: Draft, random: Random): void {
  draft.encoding = random.pick(["latin1", "latin1", "utf16le", "utf16be"] as const);
  if (draft.encoding === "latin1") draft.edits.push((text) => text.replace(/[^\0-\xff]|(?<=not)e/gu, "é"));
  else if (random.percent(80)) draft.edits.push((text) => `\uFEFF${text}`);
}
