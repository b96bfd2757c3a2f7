import { commit } from "../commit.ts";
import { keyOf, type Records, readRecords, type Written } from "../lock.ts";
import { isWholeUnit, type Unit } from "../output.ts";
import type { Verdict } from "../plan/decision.ts";
import { planSync } from "../plan/plan.ts";
import { type Project, placeOf } from "../project.ts";
import { hashesOf, hashOfValue, readTree } from "../tree.ts";
import { type Pull, planPull } from "./pull.ts";

/** Pulls the chosen outputs. Call it within `exclusively`. */
export function applyPulls(project: Project, isChosen: (verdict: Verdict) => boolean, force: boolean): Pull[] {
  let plan = planSync(project, readRecords(project));
  const pulls = planPull(plan, plan.verdicts.filter(isChosen), force);
  const current = ({ verdict }: Pull): Verdict | undefined =>
    plan.verdicts.find(({ subject }) => keyOf(subject) === keyOf(verdict.subject));
  return pulls.map((planned) => {
    const verdict = current(planned);
    // An earlier pull may have changed the same source file, or brought the same edit.
    if (planned.failure || !verdict || !isChosen(verdict)) return planned;
    const [pull = planned] = planPull(plan, [verdict], force);
    if (pull.failure) return pull;
    const backups = commit(project, { steps: pull.steps, before: plan.before, after: plan.before });
    plan = planSync(project, readRecords(project));
    const now = current(pull);
    if (now?.unit && now.isBlocked) {
      commit(project, { steps: [], before: plan.before, after: released(project, plan.before, now, now.unit) });
      plan = planSync(project, readRecords(project));
    }
    return { ...pull, backups };
  });
}

/**
 * The source now gives something a little other than the edited output. That may then be replaced, but with a backup,
 * since not all of the edit may have been carried.
 */
function released(project: Project, records: Records, { subject, edits = [] }: Verdict, unit: Unit): Records {
  const pulled = isWholeUnit(unit)
    ? Object.values(hashesOf(readTree(placeOf(project, unit.path) ?? "")))
    : edits.map(hashOfValue);
  const own: Written = records.state.outputs.find((one) => keyOf(one) === keyOf(subject)) ?? subject;
  return {
    ...records,
    state: { ...records.state, outputs: [...records.state.outputs.filter((one) => one !== own), { ...own, pulled }] },
  };
}
