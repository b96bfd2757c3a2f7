import { posix } from "node:path";
import type { Artifact } from "../artifacts/artifact.ts";
import { placesOf } from "../artifacts/classify/by-path.ts";
import { parseArtifact } from "../artifacts/read.ts";
import { isSkillFile } from "../artifacts/search.ts";
import type { Registry } from "../providers/registry.ts";
import { EVIDENCE_LEVELS, type Evidence } from "../providers/vocabulary.ts";
import type { RuleId } from "./catalog.ts";
import { RULES } from "./catalog.ts";
import type { Example } from "./examples.ts";
import { judge } from "./judge.ts";

/** The providers for which a rule's examples raise it, by how that is known. So it cannot drift from the audit. */
export function affectedBy(registry: Registry, id: RuleId): Map<Evidence, string[]> {
  const artifacts = (RULES[id].examples?.() ?? []).map((one) => artifactOf(registry, one));
  const affected = new Map<Evidence, string[]>(EVIDENCE_LEVELS.map((level) => [level, []]));
  for (const provider of registry.providers) {
    const levels = artifacts.flatMap((artifact) => {
      const hits = judge(artifact, [provider])
        .judgements.flatMap(({ hits }) => hits)
        .filter(({ rule, severity, evidence }) => rule === id && (severity !== "note" || evidence));
      return hits.map(({ evidence }) => evidence ?? provider.kinds[artifact.kind]?.support.evidence);
    });
    affected.get(EVIDENCE_LEVELS.find((level) => levels.includes(level)) as Evidence)?.push(provider.id);
  }
  return new Map([...affected].filter(([, ids]) => ids.length > 0));
}

export function describeReach(affected: ReadonlyMap<Evidence, string[]>): string {
  if (affected.size === 0) return "Any provider.";
  return [...affected]
    .map(([level, ids]) => `${ids.join(", ")} (${level})`)
    .join("; ")
    .concat(".");
}

function artifactOf(registry: Registry, { path, text, around }: Example): Artifact {
  const fileName = posix.basename(path);
  const [place] = isSkillFile(fileName) ? [] : placesOf(registry, path);
  const found = { kind: place?.kind ?? "skill", dialects: place ? [place.provider] : [], fileName };
  const artifact = parseArtifact(registry, path, Buffer.from(text), found, posix.basename(posix.dirname(path)));
  return { ...artifact, ...around?.(artifact) };
}
