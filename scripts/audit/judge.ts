import type { Artifact } from "../artifacts/artifact.ts";
import { KIND_NOUNS } from "../providers/kinds.ts";
import type { KindFacts } from "../providers/schema/kind.ts";
import type { Provider } from "../providers/schema/provider.ts";
import { LIMITS } from "../util/limits.ts";
import { cached, memoize } from "../util/memoize.ts";
import { groupBy } from "../util/values.ts";
import { CHECKS } from "./catalog.ts";
import type { Check, Hit, Target } from "./check.ts";
import { defectHit } from "./checks/file/defect.ts";
import { cutShort, unsearchedText } from "./checks/file/limits.ts";
import { wholeFileHit } from "./checks/file/whole-file.ts";
import { bareOutcome, factsOn, load } from "./load.ts";

/** The hits that some providers have in common. */
export interface Judgement {
  providers: readonly Provider[];
  hits: Hit[];
}

export interface Judged {
  /** For each provider in turn: what it makes of the file, or why that cannot be said. */
  targets: (Target<KindFacts> | { reason: string })[];
  judgements: Judgement[];
}

/** Loads a file as each provider does, and runs its kind's checks. `unavailable` gives reasons not to, by id. */
export function judge(
  artifact: Artifact,
  providers: readonly Provider[],
  unavailable?: ReadonlyMap<string, string>,
): Judged {
  const judgements: Judgement[] = [];
  const loaded: Target<KindFacts>[] = [];
  const targets = providers.map((provider): Judged["targets"][number] => {
    const reason = unavailable?.get(provider.id);
    if (reason) return { reason };
    const facts = factsOn(artifact, provider);
    if (!facts) return { reason: `The registry has no facts on this provider's ${KIND_NOUNS[artifact.kind]}s.` };
    const { defect } = artifact;
    if (defect?.type === "unreadable") {
      judgements.push({ providers: [provider], hits: [defectHit(artifact, defect, "error")] });
      return { reason: `The file was not read: ${defect.reason}.` };
    }
    const refusal = wholeFileHit(artifact, facts);
    if (refusal) {
      judgements.push({ providers: [provider], hits: [refusal] });
      const outcome = { ...bareOutcome(artifact, refusal.severity === "error" ? false : null), description: "" };
      return { provider, facts, outcome };
    }
    const target = { provider, facts, outcome: load(artifact, facts) };
    loaded.push(target);
    return target;
  });
  if (loaded.length === 0) return { targets, judgements };

  for (const check of CHECKS) {
    if (check.kinds.includes(artifact.kind) && check.appliesTo?.(artifact) !== false)
      runCheck(check, artifact, loaded, judgements);
  }
  const hits = unsearchedText(artifact);
  if (hits.length > 0) judgements.push({ providers: loaded.map(({ provider }) => provider), hits });
  return { targets, judgements };
}

function runCheck(
  check: Check,
  artifact: Artifact,
  targets: readonly Target<KindFacts>[],
  judgements: Judgement[],
): void {
  if (!check.relevantFacts) {
    for (const target of targets) {
      const hits = withinLimit(check.run(artifact, target));
      if (hits.length > 0) judgements.push({ providers: [target.provider], hits });
    }
    return;
  }
  const relevantTo = artifact.registry.table(relevantFactsTable)(check);
  for (const [facts, alike] of groupBy(targets, relevantTo)) {
    const hits = facts ? withinLimit(check.run(artifact, facts)) : [];
    if (hits.length > 0) judgements.push({ providers: alike.map(({ provider }) => provider), hits });
  }
}

function withinLimit(found: Iterable<Hit>): Hit[] {
  const hits: Hit[] = [];
  for (const hit of found) {
    if (hits.length === LIMITS.hitsPerCheck) return [...hits, cutShort(hit)];
    hits.push(hit);
  }
  return hits;
}

/** For each check, the facts that it goes by. Equal facts are the very same object, so that they group. */
function relevantFactsTable(): (check: Check) => (target: Target<KindFacts>) => object | undefined {
  return memoize(({ relevantFacts }: Check) => {
    const byKindFacts = new Map<KindFacts, object | undefined>();
    const byContent = new Map<string, object | undefined>();
    return ({ facts, provider }) =>
      cached(byKindFacts, facts, () => {
        const relevant = relevantFacts?.(facts, provider);
        return relevant && cached(byContent, JSON.stringify(relevant, withoutCitation), () => relevant);
      });
  });
}

function withoutCitation(this: object, key: string, value: unknown): unknown {
  return (key === "source" || key === "note") && "evidence" in this ? undefined : value;
}
