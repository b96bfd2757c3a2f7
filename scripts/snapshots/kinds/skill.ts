import { code, listOf } from "../../prose.ts";
import type { SkillFacts } from "../../providers/schema/skill.ts";
import { describeDocument, stated } from "../describe.ts";

export function describeSkill(facts: SkillFacts): string[] {
  return [
    ...describeListing(facts),
    ...facts.sidecars.map((one) => stated(`${code(one.key)} in ${code(one.file)} is honoured (${one.feature}).`, one)),
    ...describeDocument(facts),
    ...describeDiscovery(facts),
  ];
}

function describeDiscovery({ discovery }: SkillFacts): string[] {
  const { ignoreFiles, ...answers } = discovery;
  const subjects: Record<keyof typeof answers, string> = {
    groupingFolders: "A skill below a grouping folder",
    insideSkills: "A skill inside another skill",
    linkedFolder: "A linked skill folder",
    linkedFile: "A linked skill file",
    anyCaseFileName: "A skill file named in lower case",
  };
  return [
    ...Object.entries(subjects).flatMap(([key, subject]) => {
      const answer = answers[key as keyof typeof answers];
      return answer ? stated(`${subject} is ${answer.value ? "found" : "not found"}.`, answer) : [];
    }),
    ...(ignoreFiles?.names.length
      ? [stated(`It obeys ${listOf(ignoreFiles.names.map((name) => code(name)))}.`, ignoreFiles)]
      : []),
  ];
}

function describeListing({ listing: { showsDescription, descriptionCut, budget } }: SkillFacts): string[] {
  return [
    showsDescription &&
      stated(
        `The model is shown ${showsDescription.value ? "each skill's description" : "skills' names, not their descriptions"}.`,
        showsDescription,
      ),
    descriptionCut &&
      stated(`A description is cut at ${descriptionCut.max.toLocaleString("en-US")} characters.`, descriptionCut),
    budget && stated(`Room for all descriptions: ${budget.rule}.`, budget),
  ].filter((line) => line !== undefined);
}
