import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Artifact } from "../../../artifacts/artifact.ts";
import { SKILL_FILE } from "../../../artifacts/search.ts";
import { secretPaths } from "../../../artifacts/secrets.ts";
import { Source } from "../../../artifacts/source.ts";
import { CannotMerge } from "../../../convert/merge/editor.ts";
import { withoutSections } from "../../../convert/merge/merge.ts";
import { groupBy } from "../../../util/values.ts";
import { isInsidePath } from "../../config/sync-settings.ts";
import { isSame, resolved, type State, type Step, stateAt } from "../../write/plan.ts";
import { openShared } from "../../write/shared-file.ts";
import { isWholeUnit, type PartUnit, valuesOf, type WholeUnit } from "../output.ts";
import { withoutMark } from "../outputs/generated-mark.ts";
import type { Verdict } from "../plan/decision.ts";
import { valuesAt } from "../plan/part-text.ts";
import type { SyncPlan } from "../plan/plan.ts";
import { LOCAL_FILE, placeOf, type Root } from "../project.ts";
import { fromRoot, isSettings, type SourceItem } from "../source.ts";
import { hashOfState, hashOfValue, ITSELF, pathOfSlot, readTree } from "../tree.ts";
import { type Edit, pulledDocument, pulledSection, pulledSettings } from "./convert-back.ts";
import { CannotPull, carriedText } from "./reapply.ts";

/** What tools leave in a folder, and nobody wrote. */
const LITTER = /(?:^|\/)(?:\.DS_Store|Thumbs\.db|__pycache__|node_modules|\.venv|\.git)(?:\/|$)/;

export interface Pull {
  verdict: Verdict;
  steps: Step[];
  backups?: Map<string, string>;
  /** Why it is left as it is. */
  failure?: string;
}

/** What is to be in the source, by path from the root. */
type Changes = Map<string, State>;

export function hasEdit({ standing, added = [] }: Verdict): boolean {
  return standing === "edited" || standing === "both" || added.some((slot) => !LITTER.test(slot));
}

/** Plans to bring the edits of these outputs back. With `force` an edit wins over a source that has changed too. */
export function planPull(plan: SyncPlan, verdicts: readonly Verdict[], force: boolean): Pull[] {
  const where = plan.outputs.situation;
  const pulls = verdicts.map((verdict): Pull => {
    try {
      if (!verdict.unit) throw new CannotPull("its source is gone; move the file there by hand");
      if (verdict.standing === "both" && !force)
        throw new CannotPull("its source has changed too; merge the two by hand, or let this one win with --force");
      const source = plan.outputs.sources.find(({ path }) => path === verdict.subject.source);
      const changes = isWholeUnit(verdict.unit)
        ? fromCopy(verdict.unit, [...(verdict.editedFiles ?? []), ...(verdict.added ?? [])], source, where)
        : fromPart(verdict.unit, verdict, source, where);
      // Of a file that has taken a link's place, nobody knows from which version of the source it was made.
      const needsBackup = verdict.standing !== "edited" || verdict.unit.type === "link";
      const steps = [...changes].flatMap(([path, after]) => stepTo(path, after, needsBackup, where));
      if (steps.length === 0)
        throw new CannotPull("the source cannot express the edit; keep it in an override instead");
      return { verdict, steps };
    } catch (error) {
      if (!(error instanceof CannotPull || error instanceof CannotMerge)) throw error;
      return { verdict, steps: [], failure: error.message };
    }
  });
  return withoutRivals(pulls);
}

/** Of two different edits of one source file, neither is chosen for the user. */
function withoutRivals(pulls: Pull[]): Pull[] {
  const byFile = groupBy(
    pulls.flatMap((pull) => pull.steps.map((step) => ({ pull, step }))),
    ({ step }) => step.absolute,
  );
  return pulls.map((pull) => {
    const others = pull.steps.flatMap(
      (step) => byFile.get(step.absolute)?.filter((one) => !isSame(one.step.after, step.after)) ?? [],
    );
    // Edits of different entries of one settings file are no rivals; the caller takes them one after another.
    const rival = others.find(
      ({ pull: { verdict } }) =>
        !verdict.subject.keys || verdict.subject.keys.at(-1) === pull.verdict.subject.keys?.at(-1),
    );
    return rival
      ? { ...pull, steps: [], failure: `${rival.pull.verdict.subject.path} was edited otherwise; name the one to pull` }
      : pull;
  });
}

function stepTo(path: string, after: State, needsBackup: boolean, where: Root): Step[] {
  const isLink = after.type === "link";
  const absolute = isLink ? placeOf(where, path) : resolved(join(where.root, path));
  if (!absolute || (where.scope === "project" && !placeOf(where, fromRoot(where, absolute))))
    throw new CannotPull(`${path} leads outside the root`);
  const before = stateAt(absolute);
  if (before.type === "other") throw new CannotPull(`a folder is in the place of ${path}`);
  if (isSame(before, after)) return [];
  return [
    { path, absolute, before, after, action: before.type === "absent" ? "create" : needsBackup ? "replace" : "update" },
  ];
}

function fromCopy(unit: WholeUnit, slots: readonly string[], source: SourceItem | undefined, where: Root): Changes {
  const base = unit.unmarked ?? unit.files;
  const original = readTree(resolved(join(where.root, unit.source)));
  const changes: Changes = new Map();
  for (const [slot, there] of readTree(placeOf(where, unit.path) ?? "")) {
    if (!slots.includes(slot)) continue;
    const [written, own] = [base.get(slot), original.get(slot)];
    const path = pathOfSlot(unit.path, slot);
    const edited = there.type === "file" && unit.unmarked ? { ...there, bytes: withoutMark(there.bytes) } : there;
    if (written ? hashOfState(written) === hashOfState(edited) : LITTER.test(slot)) continue;
    if (edited.type !== "file" || !isInsidePath(slot)) throw new CannotPull(`${path} is not a regular file`);
    const isVerbatim = written && own && hashOfState(written) === hashOfState(own);
    const isMain = slot === ITSELF || slot === SKILL_FILE;
    if (
      isMain &&
      source &&
      written?.type === "file" &&
      unit.kind &&
      unit.dialect &&
      (!isVerbatim || unit.kind === "instructions")
    ) {
      const { artifact } = source.item;
      const edit = {
        path,
        kind: unit.kind,
        dialect: where.registry.get(unit.dialect),
        base: written.bytes,
        edited: edited.bytes,
      };
      changes.set(
        artifact.path,
        holding(
          artifact.path,
          artifact.kind === "instructions" ? instructionsWith(edit, artifact) : pulledDocument(edit, artifact),
          where,
        ),
      );
    } else if (original.has(ITSELF) === (slot === ITSELF)) changes.set(pathOfSlot(unit.source, slot), edited);
    else throw new CannotPull(`${path} has no place in ${unit.source}`);
  }
  return changes;
}

/** The sections of other sources are in the copy too, and an edit of one of those is not this file's. */
function instructionsWith({ base, edited }: Edit, { source: { text } }: Artifact): string {
  const [before = "", after = ""] = [base, edited].map((bytes) => new Source("", bytes).text);
  const sections = (one: string): string[] =>
    one
      .split("<!-- skill-portability begin ")
      .slice(1)
      .map((rest) => rest.split("<!-- skill-portability end ")[0] ?? "");
  if (!isDeepStrictEqual(sections(before), sections(after)))
    throw new CannotPull("a marked section was edited; make that edit in the section's own source");
  return before === text ? after : carriedText(withoutSections(before), withoutSections(after), text);
}

function fromPart(
  unit: PartUnit,
  { subject, edits = [] }: Verdict,
  source: SourceItem | undefined,
  where: Root,
): Changes {
  const kind = source?.item.artifact.kind;
  if (
    !source ||
    !kind ||
    !unit.dialect ||
    source.path === LOCAL_FILE ||
    source.onlyFor ||
    "keys" in unit !== isSettings(kind)
  )
    throw new CannotPull(`make the edit in ${unit.source} by hand`);
  const { artifact } = source.item;
  if (!("keys" in unit))
    return new Map([
      [artifact.path, holding(artifact.path, pulledSection(unit.text, String(edits[0]), artifact), where)],
    ]);
  if (secretPaths(edits, []).length > 0)
    throw new CannotPull("it holds what looks like a secret; refer to an environment variable instead");
  const own = new Set([...valuesOf(unit), ...edits].map(hashOfValue));
  const now = valuesAt(openShared(where.root, unit.path, where.scope === "user").text, subject).filter((value) =>
    own.has(hashOfValue(value)),
  );
  return new Map([
    [
      source.path,
      holding(
        source.path,
        pulledSettings(where.registry, unit, now, where.registry.get(unit.dialect), artifact.source.text),
        where,
      ),
    ],
  ]);
}

/** In the encoding that the file has. */
function holding(path: string, text: string, { root, scope }: Root): State {
  return openShared(root, path, scope === "user").holding(text);
}
