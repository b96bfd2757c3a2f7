import type { Artifact } from "../../artifacts/artifact.ts";
import { type Draft, draftOf, withDraft } from "../../artifacts/read.ts";
import { type ArtifactResult, VERDICTS } from "../../audit/result.ts";
import { audited, type Mender } from "./fixer.ts";
import { linkCase, portableProse } from "./fixers/body.ts";
import { encoding, lineEnds } from "./fixers/bytes.ts";
import { fences } from "./fixers/fences.ts";
import { fieldTypes, keyCase, longDescription, missingName } from "./fixers/fields.ts";
import { fileName, ignoredFile, skillName } from "./fixers/names.ts";
import { plainerSpelling } from "./fixers/respell.ts";
import { flagSpelling, sidecars } from "./fixers/switches.ts";
import { duplicateKeys, misreadValues, yamlSyntax } from "./fixers/yaml.ts";

/** Outermost first: each can only be judged once those before it are mended. */
const MENDERS: readonly Mender[] = [
  encoding,
  lineEnds,
  fences,
  yamlSyntax,
  duplicateKeys,
  keyCase,
  plainerSpelling,
  misreadValues,
  flagSpelling,
  missingName,
  fieldTypes,
  skillName,
  longDescription,
  fileName,
  ignoredFile,
  sidecars,
  linkCase,
  portableProse,
];

/** Far more than any file needs; it ends a pair of menders that would undo each other. */
const MAX_ROUNDS = 60;

export interface Fixed {
  draft: Draft;
  artifact: Artifact;
  applied: Mender[];
}

/** The edits that mend a file, made in memory. No provider's verdict is worse after them. */
export function fix(artifact: Artifact, isUnsafe: boolean): Fixed {
  const untouched: Fixed = { draft: draftOf(artifact), artifact, applied: [] };
  if (artifact.defect) return untouched;
  const before = audited(artifact);
  const allowed = MENDERS.filter((mender) => isUnsafe || !mender.isUnsafe);
  const full = mend(untouched, before, allowed);
  if (isNoWorse(before, full.result)) return full;
  // An edit can uncover a fault that was hidden from a host, so the others are tried without each in turn.
  for (const culprit of full.applied.toReversed()) {
    const partial = mend(
      untouched,
      before,
      allowed.filter((mender) => mender !== culprit),
    );
    if (isNoWorse(before, partial.result)) return partial;
  }
  return untouched;
}

function mend(
  start: Fixed,
  startResult: ArtifactResult,
  menders: readonly Mender[],
): Fixed & { result: ArtifactResult } {
  let [{ draft, artifact }, result] = [start, startResult];
  const applied = new Set<Mender>();
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const next = nextEdit(draft, artifact, result, menders);
    if (!next) return { draft, artifact, applied: [...applied], result };
    draft = next.draft;
    artifact = withDraft(start.artifact, draft);
    result = audited(artifact);
    applied.add(next.mender);
  }
  return { ...start, result: startResult };
}

function nextEdit(
  draft: Draft,
  artifact: Artifact,
  result: ArtifactResult,
  menders: readonly Mender[],
): { draft: Draft; mender: Mender } | undefined {
  for (const mender of menders) {
    const edit = mender.mend(artifact, result);
    const next = edit && withEdit(draft, edit);
    if (next && !isSameDraft(next, draft)) return { draft: next, mender };
  }
  return undefined;
}

export function withEdit(draft: Draft, edit: Partial<Draft>): Draft {
  return { ...draft, ...edit, files: new Map([...draft.files, ...(edit.files ?? [])]) };
}

function isSameDraft(a: Draft, b: Draft): boolean {
  const sameFiles = [...a.files].every(([path, bytes]) => b.files.get(path)?.equals(bytes));
  return a.bytes.equals(b.bytes) && a.fileName === b.fileName && a.folderName === b.folderName && sameFiles;
}

function isNoWorse(before: ArtifactResult, after: ArtifactResult): boolean {
  return Object.entries(before.providers).every(
    ([id, { verdict }]) => VERDICTS.indexOf(after.providers[id]?.verdict ?? verdict) >= VERDICTS.indexOf(verdict),
  );
}
