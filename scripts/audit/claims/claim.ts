import type { Claim } from "../../artifacts/claim.ts";
import type { Registry } from "../../providers/registry.ts";
import { code, codeList, listOf } from "../../util/prose.ts";
import type { Hit } from "../check.ts";
import { mergeHits } from "../findings.ts";
import { type ArtifactResult, type ClaimState, type Finding, findingsFor } from "../result.ts";
import { isAbout, type Need } from "./needs.ts";

/** Holds a claim against the findings. A declared loss excuses a warning; nothing excuses not loading. */
export function judgeClaim(
  registry: Registry,
  claim: Claim,
  needs: readonly Need[],
  result: Pick<ArtifactResult, "providers" | "findings">,
): { states: Map<string, ClaimState>; findings: Finding[] } {
  const strangers = claim.providers.filter((id) => !registry.providers.some((provider) => provider.id === id));
  const fault =
    claim.fault ?? (strangers.length > 0 ? `${codeList(strangers)} is not the id of a provider` : undefined);
  const states = new Map<string, ClaimState>();
  const hits = new Map<string, Hit[]>();
  for (const id of claim.providers) {
    const verdict = result.providers[id]?.verdict;
    if (!verdict) continue;
    const declared = claim.losses
      .filter(({ provider }) => provider === undefined || provider === id)
      .map(({ name }) => name);
    const namesOf = (finding: Finding): string[] => [
      ...needs.filter((need) => isAbout(finding, need)).map(({ name }) => name),
      finding.rule,
    ];
    const against = findingsFor(result, id).filter(
      (finding) =>
        finding.severity === "error" ||
        (finding.severity === "warning" && !namesOf(finding).some((name) => declared.includes(name))),
    );
    states.set(id, verdict === "unknown" ? "unverified" : against.length > 0 ? "contradicted" : "holds");
    if (states.get(id) !== "contradicted") continue;
    const undeclared = [...new Set(against.map((finding) => code(namesOf(finding)[0] ?? finding.rule)))];
    hits.set(id, [
      {
        rule: "claim-contradicted",
        severity: "warning",
        at: claim.at,
        message: "The file claims support that the findings contradict.",
        detail: verdict === "incompatible" ? "it does not load" : `the loss of ${listOf(undeclared)} is not declared`,
        suggestion: "Mend the findings, declare the losses, or take the provider out of the claim.",
      },
    ]);
  }
  const findings = mergeHits(registry, hits);
  if (fault) {
    const [unreadable] = mergeHits(
      registry,
      new Map([
        [
          "",
          [
            {
              rule: "claim-invalid",
              severity: "error",
              at: claim.at,
              message: `The claim cannot be checked: ${fault}.`,
              suggestion: "List ids that `skill-portability providers --ids` prints.",
            },
          ],
        ],
      ]),
    );
    if (unreadable) findings.push({ ...unreadable, providers: [] });
  }
  return { states, findings };
}
