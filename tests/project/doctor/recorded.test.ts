import { describe, expect, test } from "vitest";
import { observationsOf, searchProjects, writeProject } from "../../../scripts/dev/conformance/search-cases.ts";
import { BY_SETTING, CROWD, crowdIn } from "../../../scripts/dev/conformance/suites/search.ts";
import { withWorkspace } from "../../../scripts/hosts/workspace.ts";
import { RECORDED } from "../../dev/conformance/recorded.ts";
import { doctor, predicted, troubles } from "./support.ts";

describe.each(RECORDED)("doctor agrees with what $id was seen to list", ({ provider, seen }) => {
  test.each(searchProjects())("in the project %s", { timeout: 60_000 }, (_, project) =>
    withWorkspace(async (workspace) => {
      const start = writeProject(workspace, project, provider).project;
      const skills = predicted(workspace, start, provider);
      const listed = skills.map(({ name, oneOf }) => ({ name, description: oneOf[0] }));
      const recorded = Object.fromEntries(Object.keys(project.cases).map((id) => [id, seen.search[id]]));
      expect(observationsOf(project, provider, listed)).toEqual(recorded);

      const inDoubt = skills.filter(({ oneOf }) => oneOf.length > 1).map(({ oneOf }) => oneOf[0].split(" ")[1]);
      expect(inDoubt.filter((id) => !project.cases[id].unsteadyOn.includes(provider.id))).toEqual([]);
    }),
  );
});

test.each(RECORDED)("$id: doctor loads the instruction files that reached the model", ({ id, seen }) => {
  const { sightings } = doctor(BY_SETTING, id).items[0].providers[id];
  expect(sightings.flatMap(({ path, state }) => (state === "loaded" ? path : []))).toEqual(
    seen.search["instructions-by-setting"],
  );
});

test.each(RECORDED.filter(({ facts }) => facts.listing.budget?.characters))(
  "$id: the budget lies near where the host began to drop descriptions",
  { timeout: 60_000 },
  ({ id, facts, seen }) => {
    const warned = (skills) => troubles(doctor(crowdIn(facts.locations[0].path, skills), id));
    expect(seen.search.crowd).toBeLessThan(CROWD.skills);
    expect(warned(Math.floor(seen.search.crowd * 0.95))).toEqual([]);
    expect(warned(Math.ceil(seen.search.crowd * 1.1))).toEqual([`warning over-budget ${id}`]);
  },
);
