import { dirname } from "node:path";
import { type ArtifactResult, findingsFor } from "../../audit/result.ts";
import { needsConverting } from "../../audit/triage.ts";
import { KINDS, type Kind } from "../../providers/vocabulary.ts";
import { groupBy } from "../../util/values.ts";

/** The files of one kind that some providers cannot use as they are. */
export interface PendingConversion {
  kind: Kind;
  artifacts: ArtifactResult[];
  targets: ConversionTarget[];
  /** What to give `convert`: each file, or the plugin that it is a part of. */
  inputs: string[];
  /** The provider that the caller said they were written for. */
  from?: string | undefined;
}

export interface ConversionTarget {
  id: string;
  files: number;
  /** The fields that `convert` would drop or approximate. Unset where it was not tried. */
  losses?: string[];
  /** The rules that its output would still raise. */
  remaining?: string[];
  /** Set where `convert` has nothing to write for this provider. */
  isImpossible?: boolean;
}

export function pendingConversions(
  all: readonly ArtifactResult[],
  inputFor: (file: ArtifactResult) => string,
): PendingConversion[] {
  const ids = Object.keys(all[0]?.providers ?? {});
  const byKind = groupBy(
    all.filter(({ kind }) => kind !== "skill"),
    ({ kind }) => kind,
  );
  return KINDS.flatMap((kind) => {
    const files = byKind.get(kind) ?? [];
    // A provider needs no copy where it has a file of that name, or in that folder for instructions, that suits it.
    const keyOf = ({ name, path }: ArtifactResult, id: string): string =>
      `${id} ${kind === "instructions" ? dirname(path) : name}`;
    const suits = (file: ArtifactResult, id: string): boolean =>
      kind === "instructions" ? !findingsFor(file, id).some(needsConverting) : file.dialect === id;
    const served = new Set(files.flatMap((file) => ids.filter((id) => suits(file, id)).map((id) => keyOf(file, id))));
    const pairs = files.flatMap((artifact) =>
      [...new Set(artifact.findings.filter(needsConverting).flatMap(({ providers }) => providers))]
        .filter((id) => !served.has(keyOf(artifact, id)))
        .map((id) => ({ artifact, id })),
    );
    const byTarget = groupBy(pairs, ({ id }) => id);
    const targets = ids.flatMap((id) => (byTarget.has(id) ? { id, files: byTarget.get(id)?.length ?? 0 } : []));
    const artifacts = [...new Set(pairs.map(({ artifact }) => artifact))];
    return pairs.length > 0 ? { kind, artifacts, targets, inputs: artifacts.map(inputFor) } : [];
  });
}
