import { CannotMerge } from "../../../convert/merge/editor.ts";
import { isWithin } from "../../../util/disk.ts";
import { isSame, type State } from "../../write/plan.ts";
import { openShared } from "../../write/shared-file.ts";
import type { Layout, Written } from "../lock.ts";
import { type PartUnit, recordOf } from "../output.ts";
import { hashOfValue, ITSELF } from "../tree.ts";
import { ownerOf, type Planned, type Planning, refused, type Subject, type Verdict } from "./decision.ts";
import { planPart } from "./part.ts";
import { inLayout, isBlank, keysToMake, layoutBetween, valuesAt, withoutValue } from "./part-text.ts";

/** Plans all the parts of one file that the user shares. Their values and their layout stay as they are. */
export function planParts(
  path: string,
  places: readonly Subject<PartUnit>[],
  layouts: readonly Layout[],
  planning: Planning,
): Planned & { layouts: readonly Layout[] } {
  const subjectOf = ({ unit, known }: Subject<PartUnit>): Written => (unit ? recordOf(unit) : (known[0] as Written));
  try {
    const file = openShared(planning.root, path, planning.scope === "user");
    const isMarked = places.every((place) => subjectOf(place).type === "section");
    // The instruction file is a source that also takes marked sections.
    if (!isMarked && planning.sources.some((source) => isWithin(source, file.absolute))) {
      if (places.some(({ unit }) => unit)) throw new CannotMerge("it is part of the source");
      return { verdicts: [], steps: [], layouts: [] };
    }
    const known = places.flatMap((place) => place.known);
    const original = inLayout(withoutOwn(file.text, known), layouts);
    const madeFile = !file.exists || known.some((record) => record.madeFile);

    let [text, needsBackup] = [file.text, false];
    const verdicts = places.flatMap((place): Verdict[] => {
      const subject = subjectOf(place);
      try {
        const madeKeys = place.known.find((record) => record.madeKeys)?.madeKeys ?? keysToMake(original, subject);
        const made = { ...(madeKeys > 0 && { madeKeys }), ...(madeFile && { madeFile }) };
        const planned = planPart(text, { ...subject, ...made }, place, planning.force === true);
        [text, needsBackup] = [planned.text, needsBackup || planned.needsBackup];
        return planned.verdict ? [planned.verdict] : [];
      } catch (error) {
        if (error instanceof CannotMerge) return [refused(subject, place, error.message)];
        throw error;
      }
    });

    if (text === file.text) return { verdicts, steps: [], layouts: verdicts.length > 0 ? layouts : [] };
    const stripped = withoutOwn(
      text,
      verdicts.flatMap(({ records }) => records),
    );
    const layout = layoutBetween(path, stripped, original);
    const isBare = stripped === text;
    const after: State =
      isBare && madeFile && isBlank(text) ? { type: "absent" } : file.holding(isBare && layout ? original : text);
    const action = !file.exists ? "create" : needsBackup ? "replace" : after.type === "absent" ? "delete" : "update";
    return {
      verdicts,
      steps: isSame(file.state, after) ? [] : [{ path, absolute: file.absolute, action, before: file.state, after }],
      layouts: layout && !isBare && !madeFile ? [layout] : [],
    };
  } catch (error) {
    if (!(error instanceof CannotMerge)) throw error;
    return { verdicts: places.map((place) => refused(subjectOf(place), place, error.message)), steps: [], layouts };
  }
}

/** The file as it would be without sync. What cannot be taken out stays; planning that part will say why. */
function withoutOwn(text: string, known: readonly Written[]): string {
  let rest = text;
  for (const record of known) {
    try {
      for (const value of valuesAt(rest, record)) {
        if (ownerOf([record], hashOfValue(value), record.type === "list" ? undefined : ITSELF) === "sync")
          rest = withoutValue(rest, record, value);
      }
    } catch (error) {
      if (!(error instanceof CannotMerge)) throw error;
    }
  }
  return rest;
}
