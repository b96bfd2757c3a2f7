import { memoize } from "../../util/memoize.ts";
import type { DocumentFacts } from "../schema/kind.ts";
import { checkFields, effectOfNoFields } from "./check-fields.ts";
import type { LoadOutcome, Obstacle } from "./outcome.ts";
import { readFile } from "./read-file.ts";
import type { Loader } from "./reading.ts";

const effectIfLost = memoize(effectOfNoFields);

/**
 * What a provider makes of a file of fields and a prompt. Pure: it reads nothing, runs nothing and never throws.
 * `nameOnDisk` is what the file is called where it has no name of its own; `unseen` is what keeps it from being opened.
 */
export function loadDocument(
  bytes: Uint8Array,
  nameOnDisk: string,
  facts: DocumentFacts,
  loader: Loader,
  unseen: Obstacle[] = [],
): LoadOutcome {
  const evidence = facts.loader?.evidence ?? "documented";
  const limits = facts.loader?.limits ?? {};
  const reading = readFile(bytes, loader, limits, effectIfLost(facts));
  const { fields, frontmatterLost } = reading;
  const { name, description, checkedName } = loader.identify(reading, nameOnDisk, limits);

  const checked = checkedName === undefined ? fields : { ...fields, name: checkedName };
  const obstacles: Obstacle[] = [
    ...unseen,
    ...reading.problems.map((problem) => ({ ...problem, evidence: problem.evidence ?? evidence })),
    ...(reading.explainsAbsence ? [] : checkFields(checked, facts, nameOnDisk)),
    ...checkBody(reading.body, facts),
  ];
  const outcome: LoadOutcome = { loads: loadsDespite(obstacles), obstacles, fields, name, description };
  if (frontmatterLost) outcome.frontmatterLost = frontmatterLost;
  return outcome;
}

function checkBody(body: string, { body: { required } }: DocumentFacts): Obstacle[] {
  if (!required || /\S/.test(body)) return [];
  return [{ cause: { type: "empty-body" }, effect: "refused", evidence: required.evidence }];
}

export function loadsDespite(obstacles: Obstacle[]): boolean | null {
  if (obstacles.some(({ effect, evidence }) => effect === "refused" && evidence !== "reported")) return false;
  return obstacles.every(({ effect }) => effect === "tolerated") ? true : null;
}
