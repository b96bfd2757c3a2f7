import type { Artifact } from "../artifacts/artifact.ts";
import { loadSkill } from "../loaders/load-skill.ts";
import { oneLine } from "../prose.ts";
import type { Provider } from "../providers/schema/provider.ts";
import { EVIDENCE_LEVELS, type Evidence } from "../providers/vocabulary.ts";
import { mergeHits, sortFindings } from "./merge.ts";
import { type ArtifactResult, type ProviderResult, verdictOf, worstSeverity } from "./result.ts";
import type { Hit, Target } from "./rule.ts";
import { defectHit } from "./rules/defect.ts";
import { rulesFor } from "./rules/index.ts";
import { suppressionTest } from "./suppressions.ts";

export interface AuditOptions {
  providers: readonly Provider[];
  /** Providers that must not be judged, by id, each with the reason. */
  unavailable?: ReadonlyMap<string, string>;
}

export function auditArtifact(artifact: Artifact, { providers, unavailable }: AuditOptions): ArtifactResult {
  const isSuppressed = suppressionTest(artifact);
  const results: Record<string, ProviderResult> = {};
  const kept = new Map<string, Hit[]>();
  const suppressed = new Map<string, Hit[]>();
  for (const provider of providers) {
    const judged = judge(artifact, provider, unavailable?.get(provider.id));
    const hits = judged.hits.filter((hit) => !isSuppressed(hit));
    kept.set(provider.id, hits);
    if (hits.length < judged.hits.length) suppressed.set(provider.id, judged.hits.filter(isSuppressed));
    results[provider.id] =
      "reason" in judged
        ? { verdict: "unknown", loads: null, evidence: null, reason: judged.reason }
        : conclude(artifact, judged.target, hits);
  }
  const { path, kind, name, description } = artifact;
  return {
    path,
    kind,
    name,
    description,
    providers: results,
    findings: sortFindings(mergeHits(kept), path),
    suppressed: sortFindings(mergeHits(suppressed), path),
  };
}

type Judged = { hits: Hit[] } & ({ target: Target } | { reason: string });

function judge(artifact: Artifact, provider: Provider, unavailable: string | undefined): Judged {
  const facts = artifact.kind === "skill" ? provider.kinds.skill : undefined;
  if (unavailable) return { hits: [], reason: unavailable };
  if (!facts) return { hits: [], reason: `The registry has no facts on this provider's ${artifact.kind} files.` };
  const { defect } = artifact;
  if (defect?.type === "unreadable") {
    return { hits: [defectHit(artifact, defect, "error")], reason: `The file was not read: ${defect.reason}.` };
  }

  const outcome = loadSkill(artifact.file, facts);
  if (defect && (defect.type === "dangling-link" || defect.standsFor === "folder")) {
    const target = { provider, facts, outcome: { ...outcome, loads: false } };
    return { target, hits: [defectHit(artifact, defect, "error")] };
  }
  const target = { provider, facts, outcome };
  return { target, hits: rulesFor(target).flatMap((rule) => [...rule(artifact, target)]) };
}

function conclude(artifact: Artifact, { facts, outcome }: Target, hits: readonly Hit[]): ProviderResult {
  const location = facts.locations.find(({ scope }) => scope === "project")?.path;
  const readsOtherText =
    artifact.description === null || oneLine(outcome.description) !== oneLine(artifact.description);
  return {
    verdict: verdictOf(hits),
    loads: outcome.loads,
    evidence: evidenceFor(hits, facts.support.evidence),
    ...(outcome.loads && readsOtherText && { description: outcome.description }),
    ...(location && { location }),
  };
}

/** Any one of the worst hits settles the verdict, so the best known of them counts. */
function evidenceFor(hits: readonly Hit[], general: Evidence): Evidence {
  const worst = worstSeverity(hits);
  const deciding = hits.filter(({ severity }) => severity === worst && severity !== "note");
  return EVIDENCE_LEVELS.find((level) => deciding.some(({ evidence = general }) => evidence === level)) ?? general;
}
