import { expect, test } from "vitest";
import { runSuites } from "../../../scripts/dev/conformance/run-suites.ts";

/** Each suite gives its answers in turn, and fails if it is run once more. */
const answering = (answers) => async (suite) => {
  const answer = answers[suite].shift() ?? new Error("run too often");
  if (answer instanceof Error) throw answer;
  return answer;
};

test("a check runs each suite once, also one that fails", async () => {
  const answers = { length: [{ short: true }], links: [new Error("no answer"), { linked: true }] };
  expect(await runSuites(["length", "links"], answering(answers), { twice: false })).toEqual({
    suites: { length: { short: true } },
    failures: [expect.stringMatching(/^links .*no answer$/)],
  });
});

test("recording keeps a suite only if two runs agree, and names the cases that differ", async () => {
  const answers = {
    discovery: [{ found: 1 }, { found: 1 }],
    length: [
      { steady: true, racing: true },
      { steady: true, racing: false, late: true },
    ],
  };
  const { suites, failures } = await runSuites(["discovery", "length"], answering(answers), { twice: true });
  expect(suites).toEqual({ discovery: { found: 1 } });
  expect(failures.map((text) => text.match(/length\/\w+/g))).toEqual([["length/racing", "length/late"]]);
});

test("recording keeps nothing of a suite whose second run fails", async () => {
  const answers = { length: [{ short: true }, new Error("no answer")] };
  expect(await runSuites(["length"], answering(answers), { twice: true })).toEqual({
    suites: {},
    failures: [expect.stringContaining("no answer")],
  });
});
