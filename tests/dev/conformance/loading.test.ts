import { describe, expect, test } from "vitest";
import { ignoreFilesHiding } from "../../../scripts/artifacts/linked-pages.ts";
import { SkillFolder } from "../../../scripts/artifacts/skill-folder.ts";
import { bytesOf, readLoadingCases } from "../../../scripts/dev/conformance/loading-cases.ts";
import { loadSkill } from "../../../scripts/providers/loaders/skills/load-skill.ts";
import { folderWith } from "../../support/files.ts";
import { REGISTRY } from "../../support/registry.ts";
import { RECORDED } from "./recorded.ts";

const CASES = readLoadingCases();
const unescaped = (text: string) => text.replaceAll("&lt;", "<").replaceAll("&gt;", ">");

describe.each(RECORDED)("$id", ({ facts, seen }) => {
  test("every loading case is recorded", () => {
    expect(Object.keys(seen.loading).sort()).toEqual([...CASES.keys()].sort());
  });

  test("the loader agrees with every recorded case", () => {
    const predicted = {};
    const observed = {};
    for (const [id, one] of CASES) {
      const { fileName = "SKILL.md", linked = false, files } = one;
      const ignoredBy = files ? ignoreFilesHiding(REGISTRY, fileName, new SkillFolder(folderWith(files))) : [];
      const file = { bytes: bytesOf(one), fileName, folderName: id, isLink: linked, ignoredBy };
      const { loads, name, description } = loadSkill(file, facts);
      const answer = seen.loading[id];
      if (answer?.description === null) {
        [predicted[id], observed[id]] = [loads, true];
        continue;
      }
      predicted[id] = loads && { name, description: unescaped(description) };
      observed[id] = answer ? { name: answer.name, description: unescaped(answer.description) } : false;
    }
    expect(predicted).toEqual(observed);
  });
});
