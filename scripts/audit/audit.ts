import type { Artifact } from "../artifacts/artifact.ts";
import { firstLocation, KIND_NOUNS } from "../providers/kinds.ts";
import type { KindFacts } from "../providers/schema/kind.ts";
import type { Provider } from "../providers/schema/provider.ts";
import { EVIDENCE_LEVELS, type Evidence } from "../providers/vocabulary.ts";
import { LIMITS } from "../util/limits.ts";
import { oneLine } from "../util/prose.ts";
import type { Hit, Target } from "./check.ts";
import { defectHit } from "./checks/file/defect.ts";
import { cutShort, unsearchedText } from "./checks/file/limits.ts";
import { wholeFileHit } from "./checks/file/whole-file.ts";
import { assessed } from "./claims/assess.ts";
import { detached, withExcerpts } from "./excerpts.ts";
import { mergeHits, sortFindings } from "./findings.ts";
import { type Levels, weigh } from "./levels.ts";
import { auditFor } from "./load.ts";
import { type ArtifactResult, type ProviderResult, verdictOf, worstSeverity } from "./result.ts";
import { suppressionTest } from "./suppressions.ts";

export interface AuditScope {
  providers: readonly Provider[];
  /** Providers that must not be judged, by id, each with the reason. */
  unavailable?: ReadonlyMap<string, string>;
  levels?: Levels | undefined;
}

export function auditArtifact(artifact: Artifact, { providers, unavailable, levels }: AuditScope): ArtifactResult {
  const isSuppressed = suppressionTest(artifact);
  const results: Record<string, ProviderResult> = {};
  const kept = new Map<string, Hit[]>();
  const suppressed = new Map<string, Hit[]>();
  for (const provider of providers) {
    const judged = judge(artifact, provider, unavailable?.get(provider.id));
    const hits = weigh(judged.hits, isSuppressed, levels);
    if (hits.shown.length > 0) kept.set(provider.id, hits.shown);
    if (hits.suppressed.length > 0) suppressed.set(provider.id, hits.suppressed);
    results[provider.id] =
      "reason" in judged
        ? { verdict: "unknown", loads: null, evidence: null, reason: judged.reason }
        : conclude(artifact, judged.target, hits.deciding);
  }
  const { path, kind, name, description } = artifact;
  return assessed(artifact, {
    path,
    kind,
    ...(artifact.dialects[0] && { dialect: artifact.dialects[0].id }),
    name: detached(name),
    description: description && detached(description),
    providers: results,
    findings: withExcerpts(artifact, sortFindings(mergeHits(artifact.registry, kept), path)),
    suppressed: withExcerpts(artifact, sortFindings(mergeHits(artifact.registry, suppressed), path)),
  });
}

export function hitsOn(artifact: Artifact, provider: Provider): Hit[] {
  return judge(artifact, provider, undefined).hits;
}

type Judged = { hits: Hit[] } & ({ target: Target<KindFacts> } | { reason: string });

function judge(artifact: Artifact, provider: Provider, unavailable: string | undefined): Judged {
  const general = provider.kinds[artifact.kind];
  const facts = general && (auditFor(artifact.kind).factsFor?.(artifact, general) ?? general);
  if (unavailable) return { hits: [], reason: unavailable };
  if (!facts)
    return { hits: [], reason: `The registry has no facts on this provider's ${KIND_NOUNS[artifact.kind]}s.` };
  const { defect } = artifact;
  if (defect?.type === "unreadable") {
    return { hits: [defectHit(artifact, defect, "error")], reason: `The file was not read: ${defect.reason}.` };
  }

  const stop = wholeFileHit(artifact, facts);
  if (stop) {
    const outcome = {
      loads: stop.severity === "error" ? false : null,
      obstacles: [],
      fields: {},
      name: artifact.name,
      description: "",
    };
    return { target: { provider, facts, outcome }, hits: [stop] };
  }
  const { load, rules } = auditFor(artifact.kind);
  const target = { provider, facts, outcome: load(artifact, facts) };
  const hits: Hit[] = [];
  for (const rule of rules) {
    const full = hits.length + LIMITS.hitsPerCheck;
    for (const hit of rule(artifact, target)) {
      hits.push(hits.length < full ? hit : cutShort(hit));
      if (hits.length > full) break;
    }
  }
  return { target, hits: hits.concat(unsearchedText(artifact)) };
}

function conclude(artifact: Artifact, { facts, outcome }: Target<KindFacts>, hits: readonly Hit[]): ProviderResult {
  const location = (firstLocation(facts, "project") ?? firstLocation(facts, "user"))?.path;
  const readsOtherText =
    artifact.description === null
      ? artifact.kind === "skill" || outcome.description !== ""
      : outcome.description !== artifact.description && oneLine(outcome.description) !== oneLine(artifact.description);
  const result: ProviderResult = {
    verdict: verdictOf(hits),
    loads: outcome.loads,
    evidence: evidenceFor(hits, facts.support.evidence),
  };
  if (outcome.loads && readsOtherText) result.description = detached(outcome.description);
  if (location) result.location = location;
  return result;
}

/** Any one of the worst hits settles the verdict, so the best known of them counts. */
function evidenceFor(hits: readonly Hit[], general: Evidence): Evidence {
  if (hits.length === 0) return general;
  const worst = worstSeverity(hits);
  const deciding = hits.filter(({ severity }) => severity === worst && severity !== "note");
  return EVIDENCE_LEVELS.find((level) => deciding.some(({ evidence = general }) => evidence === level)) ?? general;
}
