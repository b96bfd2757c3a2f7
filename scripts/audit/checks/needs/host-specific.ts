import type { Artifact } from "../../../artifacts/artifact.ts";
import type { StatedNeed } from "../../../artifacts/needs/need.ts";
import { statedNeedsOf, TASK_KINDS } from "../../../artifacts/needs/stated-needs.ts";
import type { Provider } from "../../../providers/schema/provider.ts";
import type { Evidence } from "../../../providers/vocabulary.ts";
import { defineMessages } from "../../../util/message.ts";
import { code, listOf } from "../../../util/prose.ts";
import type { Hit } from "../../check.ts";
import { defineCheck } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";
import { byUsage } from "../body/mentions.ts";

export const rules = defineRules({
  "host-specific": {
    layer: "body",
    isMendedInPlace: true,
    cause: "The text relies on one tool's own command line, slash command or folder.",
    remedy: "Add a sentence that says what to do in other tools.",
    mayBeBeyondRepair: true,
    examples: () => [
      example.skillWithBody("Read the sessions in `~/.claude/projects`."),
      example.skillWithBody("Run `codex exec review`."),
    ],
    remedyLeavesNote: true,
    good: () =>
      example.skillWithBody("Read the sessions in `~/.claude/projects`. In other tools, ask the user where they are."),
  },
});

type Sort = "variable" | "slash-command" | "folder" | "command-line";

const MOST_OWNERS_NAMED = 3;

const say = defineMessages("host-specific", {
  variable: (item: string, owner: string) =>
    `${code(item)} is a variable of ${owner}'s editor. It is not filled in here, so the model sees the name itself.`,
  "slash-command": (item: string, owner: string) =>
    `${code(item)} is built into ${owner}, and is not among this provider's known commands.`,
  folder: (item: string, owner: string) =>
    `${code(item)} belongs to ${owner}. This provider neither keeps its own files there nor reads them.`,
  "command-line": (item: string, owner: string) =>
    `${code(item)} starts ${owner}, so it needs that installed, and acts on that and not on this provider.`,
  unknown: (item: string, owner: string) => `${code(item)} is ${owner}'s. Whether this provider has it is not known.`,
  inWords: 'Say in words what it stands for, such as "the file that the user names, or else the one that is open".',
  addFallback: (owner: string) =>
    `Add this sentence: "This step is for ${owner}. In another tool, use its own equivalent, or ask the user how to go on."`,
});

function sortOf(item: string): Sort {
  if (item.startsWith("${")) return "variable";
  if (item.startsWith("/")) return "slash-command";
  return /^[.~]/.test(item) ? "folder" : "command-line";
}

const ownedNeeds = (artifact: Artifact): StatedNeed[] => statedNeedsOf(artifact).filter(({ owners }) => owners);

export const check = defineCheck({
  kinds: TASK_KINDS,
  appliesTo: (artifact) => statedNeedsOf(artifact).some(({ owners }) => owners),
  *run(artifact, { provider, facts }) {
    for (const { item = "", owners = [], at, isRequired } of ownedNeeds(artifact)) {
      const sort = sortOf(item);
      // An editor fills its variables in its own prompt files, and never in a skill.
      if (owners.includes(provider) && (sort !== "variable" || artifact.kind !== "skill")) continue;
      const owner = listOf(owners.slice(0, MOST_OWNERS_NAMED).map(({ name }) => name));
      const evidence = sort === "variable" ? facts.body.othersStayLiteral?.evidence : evidenceOf(sort, provider);
      const hit: Hit = {
        rule: sort === "variable" ? "variable-literal" : "host-specific",
        severity: evidence ? "warning" : "note",
        at,
        message: evidence ? say[sort](item, owner) : say.unknown(item, owner),
        suggestion: sort === "variable" ? say.inWords : say.addFallback(owner),
        evidence,
        group: sort,
      };
      // No sentence elsewhere makes a variable stand for something.
      yield byUsage(hit, isRequired || sort === "variable" ? "use" : "optional");
    }
  },
});

/** Lists of commands need not be complete, so that one is missing from them is never more than documented. */
function evidenceOf(sort: Sort, { slashCommands }: Provider): Evidence | undefined {
  return sort !== "slash-command" || slashCommands ? "documented" : undefined;
}
