import { messageKey } from "../util/message.ts";
import { groupBy } from "../util/values.ts";
import { type ArtifactResult, type Finding, findingsFor, verdictOf } from "./result.ts";

export interface BestChange {
  /** The findings that this one edit settles. */
  findings: [Finding, ...Finding[]];
  /** The providers on which the file would come to load, and those whose verdict would otherwise improve. */
  loads: string[];
  improves: string[];
}

/** The edit that makes the file load in most places; failing that, improves most verdicts, or touches most. */
export function bestChange(artifact: ArtifactResult): BestChange | undefined {
  const serious = artifact.findings.filter(
    ({ severity, rule }) => severity !== "note" && rule !== "claim-contradicted",
  );
  // No edit gives a provider a kind of file that it lacks, or suits two tools that want different forms.
  const mendable = serious.filter(({ rule, writtenFor }) => rule !== "kind-unsupported" && writtenFor === undefined);
  const edits = groupBy(mendable, ({ file, line, suggestion }) => `${file}:${line}:${messageKey(suggestion)}`);
  const scored = [...edits.values()].map((findings) => {
    const touched = [...new Set(findings.flatMap(({ providers }) => providers))];
    const better = touched.filter((id) => {
      const all = findingsFor({ findings: serious }, id);
      return verdictOf(all.filter((finding) => !findings.includes(finding))) !== verdictOf(all);
    });
    const loads = better.filter((id) => artifact.providers[id]?.loads === false);
    const errors = findings.filter(({ severity }) => severity === "error").length;
    const change = { findings, loads, improves: better.filter((id) => !loads.includes(id)) };
    return { change, rank: [loads.length, errors, better.length, touched.length] };
  });
  const compare = (a: number[], b: number[]): number => b.map((n, index) => n - (a[index] ?? 0)).find(Boolean) ?? 0;
  return scored.sort((a, b) => compare(a.rank, b.rank))[0]?.change;
}
