import type { Artifact } from "../artifact.ts";
import { cuesOn } from "../body/cues.ts";
import { builtInCommands } from "./host-features.ts";
import type { NeedCandidate } from "./need.ts";
import { after, isInText, isOrder, leadStart } from "./wording-patterns.ts";

const STARTS =
  "invoke|use|run|load|call|apply|activate|follow|read|execute|requires|depends on|(?:hand (?:off|over)|transfer|delegate) to";
const NAME = String.raw`[a-z][a-z\d]*(?:[-:][a-z\d]+)*`;
const MARK = "[`*\"']";
/** Ordinary words can stand before "skill" too, so a name is marked, or has a hyphen. */
const NAMED_SKILL = after(
  String.raw`(?:${STARTS}|via|using)(?: the)? (?:${MARK}+[/$]?(${NAME})${MARK}+|([a-z\d]+(?:[-:][a-z\d]+)+)) (?:sub-?)?`,
  String.raw`skill\b(?!s|['’]s)`,
);
const SKILL_NAMED = after(`(?:${STARTS})(?: the)? `, `skill:? ${MARK}+(${NAME})${MARK}`);
const REQUIRED_SKILL = after("required (?:sub-?)?", String.raw`skills?\W{1,6}(?:use |invoke )?${MARK}*(${NAME})`);
const FIRST_OF_SKILLS = after(
  `(?:${STARTS})(?: the)? ${MARK}+(${NAME})${MARK}+(?:,? (?:and )?${MARK}+${NAME}${MARK}+)+ `,
  String.raw`skills\b`,
);
const LISTED_SKILLS = after(
  `(?:${STARTS}) (?:the following|these) `,
  String.raw`skills\b[^\n]{0,120}\s+(?:#+ Skills\s+)?(?:[-*]|1\.) +(?:\w+:? )?(?:\[|${MARK})+[/$]?(${NAME})`,
);
/** A name with its plugin's before it can be nothing but a skill's, where it is loaded. */
const PLUGINS_SKILL = /(?<=\b(load \x60|invoke \x60))((?!node:)[a-z][\w-]+:[a-z][\w-]+)\x60/iy;
const SKILL_FOLDER = new RegExp(
  String.raw`(?<=(?:\.\.|\.[a-z]+/skills)/(${NAME}))/(?:SKILL\.md|scripts/|references/)`,
  "y",
);
const COMMAND = after(
  `(?:invoke|run|execute|call|(?:route|hand (?:off|over)) to)(?: the)? ${MARK}+`,
  String.raw`/(${NAME})(?=[ \x60*])`,
);

/** Sends the reader elsewhere for another task. This skill works without it. */
const REFERS_ELSEWHERE = {
  before: /^\W*for\b|\b(?:wants?|suggest|recommend|offer|tell|let them)\b|[→|]|\($/i,
  after: /\binstead\b/i,
};
const ON_SIDE_PATH = /\b(?:if|when|for)\b/i;
const SKILL_CALL = new RegExp(String.raw`(?<=())Skill\((?:skill[=:] ?)?["'](${NAME})`, "y");
/** How Codex's users name a skill. */
const DOLLAR_NAME = after(`(?:${STARTS}) ${MARK}*`, String.raw`\$([a-z][a-z\d]*(?:[-:][a-z\d]+)+)`);

/** "Invoke the `make-plan` skill", "run `/plugin:name`", or a file in the skill next to this one. */
export function* skillNeeds(artifact: Artifact): Iterable<NeedCandidate> {
  const { registry, body } = artifact;
  const { skill, otherSkillsFile, command, dollar, loadedName } = cuesOn(registry, body);
  const isOwn = (name: string): boolean =>
    [artifact.name, artifact.stem].some(
      (own) => own === name || name.endsWith(`:${own}`) || own.endsWith(`-${name}`),
    ) || artifact.nestedSkills.some((path) => path.includes(`${name}/`));
  const commands = command.map((offset) => offset + 1);
  for (const [cues, pattern] of [
    [skill, NAMED_SKILL],
    [skill, SKILL_NAMED],
    [skill, REQUIRED_SKILL],
    [skill, SKILL_CALL],
    [skill, FIRST_OF_SKILLS],
    [skill, LISTED_SKILLS],
    [loadedName.map((offset) => body.source.text.indexOf("`", offset) + 1), PLUGINS_SKILL],
    [dollar, DOLLAR_NAME],
    [commands, COMMAND],
  ] as const) {
    for (const match of body.matchesAt(cues, pattern)) {
      const [start, end, item = ""] = [leadStart(match), match.index + match[0].length, match[2] ?? match[3]];
      if (isOwn(item) || (pattern === COMMAND && !isSkillCommand(artifact, item, end))) continue;
      if (!(isOrder(body, start) || /^(?:via|using|requires|depends|$)/.test(match[1] ?? "")) || !isInText(body, start))
        continue;
      const { before, after } = body.source.around(start, end);
      if (!REFERS_ELSEWHERE.before.test(before) && !REFERS_ELSEWHERE.after.test(after))
        yield { name: "skill", item, start, end, isOptional: ON_SIDE_PATH.test(before) };
    }
  }
  for (const { index, 1: item = "" } of body.matchesAt(otherSkillsFile, SKILL_FOLDER)) {
    const { before } = body.source.around(index, index);
    const isOpened = /\b(?:read|load|follow|run|apply|python3?|node|bash|sh)\b/i.test(before);
    if (isOpened && !isOwn(item)) yield { name: "skill", item, start: index - item.length, end: index };
  }
}

/** One word after a slash is as likely a path, or a host's command that the registry does not list. */
function isSkillCommand({ registry, source }: Artifact, name: string, end: number): boolean {
  return (
    !registry.table(builtInCommands).has(name) && (/[-:]/.test(name) || /^\W*skill/.test(source.around(end, end).after))
  );
}
