import { documentFacts } from "../../providers/kinds.ts";
import type { Provider } from "../../providers/schema/provider.ts";
import { switchesOf } from "../../providers/switches.ts";
import type { Capability, Kind } from "../../providers/vocabulary.ts";
import { RULES } from "../catalog.ts";
import type { Finding, NeedState, Tier, Verdict } from "../result.ts";
import { isAbout, type Need } from "./needs.ts";

/** How one provider serves a file. */
export interface ProviderSupport {
  verdict: Verdict;
  needs: Record<string, NeedState>;
  /** Whether an edit, or a copy in the provider's own form, would bring back all that the findings take away. */
  isAdaptable: boolean;
}

export function supportOn(
  provider: Provider,
  kind: Kind,
  verdict: Verdict,
  needs: readonly Need[],
  findings: readonly Finding[],
): ProviderSupport {
  if (needs.length === 0 && findings.length === 0) return { verdict, needs: {}, isAdaptable: true };
  const facts = documentFacts(provider, kind);
  const hasOwnForm = ({ name }: Need): boolean =>
    Boolean(provider.tools.capabilities[name as Capability]?.names.length) ||
    (facts !== undefined &&
      (facts.fields[name]?.use === "honoured" || switchesOf(facts).some(({ feature }) => feature === name)));
  const isAdaptable = (finding: Finding): boolean =>
    finding.severity === "note" ||
    !RULES[finding.rule].mayBeBeyondRepair ||
    needs.some((need) => isAbout(finding, need) && hasOwnForm(need));

  const stateOf = (need: Need): NeedState => {
    if (findings.some(({ rule }) => rule === "kind-unsupported")) return "lost";
    const about = findings.filter((finding) => isAbout(finding, need));
    if (about.some(({ severity }) => severity !== "note")) return about.every(isAdaptable) ? "adaptable" : "lost";
    // In a foreign format, nothing but the format was looked at.
    if (
      verdict === "unknown" ||
      about.some(({ isUnknown }) => isUnknown) ||
      findings.some(({ rule }) => rule === "format-foreign")
    )
      return "unknown";
    if (!provider.sandbox && (need.name === "network" || need.name === "outside-write")) return "unknown";
    // The user can approve it, or the text goes on without it.
    if (about.some(({ rule }) => rule === "need-approval" || rule === "need-lacking" || rule === "host-specific"))
      return "adaptable";
    if (!need.isField || hasOwnForm(need)) return "met";
    return facts?.otherFields?.use === "ignored" ? "lost" : "unknown";
  };
  return {
    verdict,
    needs: Object.fromEntries(needs.map((need) => [need.name, stateOf(need)])),
    isAdaptable: findings.every(isAdaptable),
  };
}

/** Over the providers that could be judged; null if there are none. */
export function tierOf(standings: readonly ProviderSupport[]): Tier | null {
  const judged = standings.filter(({ verdict }) => verdict !== "unknown");
  if (judged.length === 0) return null;
  if (judged.every(({ verdict }) => verdict === "compatible")) return "universal";
  if (judged.every(({ isAdaptable }) => isAdaptable)) return "portable-with-adapters";
  const whole = judged.filter(({ isAdaptable, needs }) => isAdaptable && !Object.values(needs).includes("unknown"));
  return whole.length <= 1 ? "target-native" : "portable-with-loss";
}
