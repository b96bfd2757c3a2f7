import type { ArtifactResult } from "../../audit/result.ts";
import { needsConverting } from "../../audit/triage.ts";
import { KINDS, type Kind } from "../../providers/vocabulary.ts";
import { groupBy } from "../../util/values.ts";

/** The files of one kind that some providers cannot use as they are. */
export interface PendingConversion {
  kind: Kind;
  artifacts: ArtifactResult[];
  targets: ConversionTarget[];
  /** The provider that the caller said they were written for. */
  from?: string | undefined;
}

export interface ConversionTarget {
  id: string;
  files: number;
  /** The fields that `convert` would drop or approximate, and the rules that its output would still raise. */
  losses?: string[];
  /** Set where `convert` has nothing to write for this provider. */
  isImpossible?: boolean;
}

export function pendingConversions(all: readonly ArtifactResult[]): PendingConversion[] {
  const ids = Object.keys(all[0]?.providers ?? {});
  const byKind = groupBy(
    all.filter(({ kind }) => kind !== "skill"),
    ({ kind }) => kind,
  );
  return KINDS.flatMap((kind) => {
    const files = byKind.get(kind) ?? [];
    // A provider that has its own file of that name needs no copy.
    const served = new Set(files.map(({ dialect, name }) => `${dialect} ${name}`));
    const pairs = files.flatMap((artifact) =>
      [...new Set(artifact.findings.filter(needsConverting).flatMap(({ providers }) => providers))]
        .filter((id) => !served.has(`${id} ${artifact.name}`))
        .map((id) => ({ artifact, id })),
    );
    const byTarget = groupBy(pairs, ({ id }) => id);
    const targets = ids.flatMap((id) => (byTarget.has(id) ? { id, files: byTarget.get(id)?.length ?? 0 } : []));
    return pairs.length > 0 ? { kind, artifacts: [...new Set(pairs.map(({ artifact }) => artifact))], targets } : [];
  });
}
