// The tables about the kinds of file that hold a prompt.

import type { TakenNames } from "../../../providers/schema/names.ts";
import type { SkillFacts } from "../../../providers/schema/skill.ts";
import { ACCESS_ROLES } from "../../../providers/subagent-vocabulary.ts";
import { markdownTable } from "../../../report/markdown.ts";
import { code, codeList, withCommas } from "../../../util/prose.ts";
import {
  codes,
  type HostTable,
  isMain,
  isRunnable,
  PLACEHOLDER_GROUPS,
  placeholders,
  projectPlaces,
  tableOf,
  withoutKind,
  yesOrNo,
} from "./cells.ts";

const SEARCHED_FROM = {
  "working-folder": "the working folder",
  root: "the repository's root",
  "up-to-root": "each folder up to the repository's root",
  "up-to-top": "each folder up to the top of the disk",
};

const IMPORTS = { mention: "`@path`", bracketed: "`#[[file:path]]`", labelled: "`@[label](path)`", none: "none" };

const OUTCOMES: Record<TakenNames["outcome"], string> = {
  replaces: "Your file replaces the built-in.",
  "replaces-alias": "Your file is used, and the built-in keeps its other name.",
  "not-typed": "Typing the name does not start your file.",
  hidden: "Your file is never used.",
  contested: "It is not known which is used.",
  refused: "Your file does not load.",
};

const NAMES_SHOWN = 3;

export const skillBodies: HostTable = (providers) =>
  tableOf(
    "skill",
    providers.filter(isRunnable),
    [...Object.keys(PLACEHOLDER_GROUPS), "The skill's folder", "The model sees the description"],
    ({ body, listing: { showsDescription, descriptionCut } }) => [
      ...Object.values(PLACEHOLDER_GROUPS).map((names) => placeholders(body, names)),
      codes(body.variables.filter(({ meaning }) => meaning === "skill-folder").map(({ token }) => token)),
      descriptionCut ? `up to a length of ${withCommas(descriptionCut.max)}` : yesOrNo(showsDescription?.value),
    ],
  );

export const skillSearch: HostTable = (providers) =>
  tableOf(
    "skill",
    providers.filter(isRunnable),
    ["Looks from", "Depth", "Inside a skill", "In hidden folders", "Of two with one name"],
    (facts) => {
      const { depth, groupingFolders, insideSkills, hiddenFolders } = facts.discovery;
      const inProject = facts.locations.filter(({ scope }) => scope === "project");
      const starts = new Set(inProject.map(({ searchFrom }) => SEARCHED_FROM[searchFrom ?? "root"]));
      const exceptions = inProject.filter((one) => one.hiddenFolders && !hiddenFolders?.value).map(({ path }) => path);
      return [
        [...starts].join(", or "),
        depth ? String(depth.max) : groupingFolders && (groupingFolders.value ? "any" : "1"),
        yesOrNo(insideSkills?.value),
        exceptions.length > 0 ? `only below ${codes(exceptions)}` : yesOrNo(hiddenFolders?.value),
        winner(facts),
      ];
    },
  );

function winner({ duplicates, locations }: SkillFacts): string | undefined {
  if (!duplicates) return undefined;
  if (duplicates.keeps === "all") return "Both load.";
  if (duplicates.keeps === "any") return "Either may win, from run to run.";
  const ranked = locations.filter(({ rank }) => rank !== undefined).sort((a, b) => (a.rank ?? 0) - (b.rank ?? 0));
  return `The first wins: ${codes(ranked.map(({ path }) => path))}.`;
}

export const commands: HostTable = (providers) =>
  tableOf(
    "command",
    providers.filter(isRunnable),
    ["Project files", ...Object.keys(PLACEHOLDER_GROUPS)],
    ({ locations, body }) => [
      codes(projectPlaces(locations).slice(0, 1)),
      ...Object.values(PLACEHOLDER_GROUPS).map((names) => placeholders(body, names)),
    ],
  ) + withoutKind("command", "commands", providers.filter(isRunnable));

export const subagents: HostTable = (providers) =>
  tableOf("subagent", providers, ["Project files", "Keys that limit its tools", "Evidence"], (facts) => [
    codes(projectPlaces(facts.locations)),
    codes(
      Object.entries(facts.fields)
        .filter(([, { use, role, withholds }]) => use === "honoured" && (withholds || isAccessRole(role)))
        .map(([key]) => key),
    ),
    facts.support.evidence,
  ]) + withoutKind("subagent", "subagent files", providers);

function isAccessRole(role: string | undefined): boolean {
  return ACCESS_ROLES.some((one) => one === role);
}

export const instructionFiles: HostTable = (providers) =>
  tableOf("instructions", providers.filter(isMain), ["Project files", "Imports"], ({ locations, imports }) => [
    locations
      .filter(({ scope }) => scope === "project")
      .map(
        ({ path, skippedIfExists }) =>
          code(path) + (skippedIfExists ? ` (unless there is ${codeList(skippedIfExists, "or")})` : ""),
      )
      .join(", "),
    imports && IMPORTS[imports.form],
  ]);

export const ruleFolders: HostTable = (providers) =>
  tableOf("rule", providers.filter(isMain), ["Project files", "Keys for file patterns", "Imports"], (facts) => [
    codes(projectPlaces(facts.locations)),
    facts.activation && codes(facts.activation.globs?.keys ?? []),
    facts.imports && IMPORTS[facts.imports.form],
  ]) + withoutKind("rule", "rule files", providers.filter(isMain));

export const takenNames: HostTable = (providers) =>
  markdownTable(
    ["Provider", "Your file is a", "Its name is", "What happens"],
    providers.flatMap(({ name, takenNames }) =>
      takenNames.map(({ kinds, names, outcome }) => [
        name,
        kinds.join(" or "),
        codes(names.slice(0, NAMES_SHOWN)) +
          (names.length > NAMES_SHOWN ? ` or ${names.length - NAMES_SHOWN} more` : ""),
        OUTCOMES[outcome],
      ]),
    ),
  );
