import { basename } from "node:path";
import { describe, expect, test } from "vitest";
import { writeProject } from "../../../scripts/dev/conformance/search-cases.ts";
import { testBedHost } from "../../../scripts/dev/test-bed.ts";
import { listSkills } from "../../../scripts/hosts/listing.ts";
import { withWorkspace } from "../../../scripts/hosts/workspace.ts";
import { predicted } from "../../project/doctor/support.ts";
import { REGISTRY } from "../../support/registry.ts";

const PLACES = [
  ...new Set(
    REGISTRY.providers
      .flatMap(({ kinds }) => kinds.skill?.locations ?? [])
      .flatMap(({ scope, path }) => (scope === "plugin" ? [] : path)),
  ),
];
const IN_PROJECT = PLACES.filter((path) => !path.startsWith("~"));
const EVERYWHERE = [...PLACES, ...["packages", "packages/app"].flatMap((at) => IN_PROJECT.map((to) => `${at}/${to}`))];

/** The same mix of skills in every folder that any provider reads, at each level of a monorepo and at home. */
function everyFolder() {
  const [skills, links, files] = [{ "library/common": "common" }, {}, { ".gitignore": "plain-*\n" }];
  for (const [index, place] of EVERYWHERE.entries()) {
    const own = ["plain", "group/one", "a/b/c/d/e/six", "a/b/c/d/e/f/seven", "outer", "outer/examples/inner"];
    for (const path of [...own, ".hidden", ".group/two", "ignored", "group/ignored", "lower/skill.md", "group/page.md"])
      skills[`${place}/${path.replace(/^(plain|\.hidden)$/, `$1-${index}`)}`] = null;
    Object.assign(skills, {
      [`${place}/everywhere`]: "everywhere",
      [`${place}/some-${index % 5}`]: `some-${index % 5}`,
      [`${place}/left-${index}`]: `twin-${index}`,
      [`${place}/right-${index}`]: `twin-${index}`,
      [`library/single-${index}`]: null,
      [`library/team-${index}/member`]: null,
      [`library/file-${index}`]: null,
    });
    Object.assign(links, {
      [`${place}/common`]: "library/common",
      [`${place}/single-${index}`]: `library/single-${index}`,
      [`${place}/team`]: `library/team-${index}`,
      [`${place}/file-${index}/SKILL.md`]: `library/file-${index}/SKILL.md`,
      [`${place}/dangling`]: "library/gone",
    });
    files[`${place}/.gitignore`] = "ignored\n";
  }
  return { skills, links, files };
}

/** One folder of skills, to which the other tools' folders are links. */
function linkedFolders() {
  const others = IN_PROJECT.filter((path) => path !== ".agents/skills");
  return {
    skills: Object.fromEntries(["one", "two", "group/three"].map((path) => [`.agents/skills/${path}`, basename(path)])),
    links: Object.fromEntries(others.map((path) => [path, ".agents/skills"])),
    files: { ".claude-plugin/plugin.json": '{"name":"kit"}' },
  };
}

describe.each(REGISTRY.runnable)("doctor lists exactly what $id lists", (provider) => {
  test.each([
    ["with skills in every folder, from the root", everyFolder, "."],
    ["with skills in every folder, from a package", everyFolder, "packages/app"],
    ["with whole folders linked", linkedFolders, "."],
  ])("%s", (title, make, start) =>
    withWorkspace(async (workspace) => {
      const project = { start, isRepository: true, cases: { all: { ...make(), pairsIn: [], unsteadyOn: [] } } };
      const started = writeProject(workspace, project, provider);
      const expected = predicted(workspace, started.project, provider);
      const listed = (await listSkills(testBedHost(provider.id), started)).filter(({ description }) =>
        description?.startsWith("Case all at "),
      );
      const inDoubt = expected.filter(({ oneOf }) => oneOf.length > 1);
      const lineOf = ({ name, description }) =>
        inDoubt.some((one) => one.name === name && one.oneOf.includes(description)) ? name : `${name}: ${description}`;

      expect(listed.length).toBeGreaterThan(1);
      expect(expected.map(({ name, oneOf }) => lineOf({ name, description: oneOf[0] })).sort()).toEqual(
        listed.map(lineOf).sort(),
      );
      console.info(`${provider.id}, ${title}: ${listed.length} skills, ${inDoubt.length} with an unknown winner`);
    }),
  );
});
