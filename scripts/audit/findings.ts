import type { Registry } from "../providers/registry.ts";
import { compareText, groupBy } from "../util/values.ts";
import { CATALOG } from "./catalog.ts";
import type { Hit } from "./check.ts";
import { type Finding, SEVERITIES, type Wording } from "./result.ts";

/** One finding for each thing that is wrong, however often it recurs and however many providers it affects. */
export function mergeHits(registry: Registry, hitsByProvider: ReadonlyMap<string, readonly Hit[]>): Finding[] {
  if (hitsByProvider.size === 0) return [];
  const firsts = [...hitsByProvider].flatMap(([provider, hits]) =>
    [...groupBy(hits, (hit) => key(hit, hit.group ?? hit.message)).values()].map((repeats) => {
      const [hit] = repeats.sort((a, b) => a.at.line - b.at.line || a.at.column - b.at.column);
      const moreLines = [...new Set(repeats.map(({ at }) => at.line))].slice(1);
      return { provider, hit, moreLines };
    }),
  );
  const shared = groupBy(firsts, ({ hit, moreLines }) =>
    key(hit, hit.at.line, hit.at.column, hit.message, hit.suggestion, moreLines.join()),
  );
  return [...shared.values()].map((group): Finding => {
    const [{ hit, moreLines }] = group;
    const wording = (common: string, part: "detail" | "hint"): Wording => ({
      common,
      names: Object.fromEntries(group.map(({ provider }) => [provider, registry.find(provider)?.name ?? ""])),
      byProvider: Object.fromEntries(group.flatMap((one) => (one.hit[part] ? [[one.provider, one.hit[part]]] : []))),
    });
    return {
      rule: hit.rule,
      layer: CATALOG[hit.rule].layer,
      severity: hit.severity,
      providers: group.map(({ provider }) => provider),
      ...hit.at,
      message: wording(hit.message, "detail"),
      suggestion: wording(hit.suggestion, "hint"),
      moreLines,
      isUnknown: hit.severity === "note" && hit.evidence === undefined,
    };
  });
}

function key({ rule, severity, at }: Hit, ...parts: (string | number)[]): string {
  return [rule, severity, at.file, ...parts].join("\0");
}

/** Worst first, then the artifact's own file before the pages that it links to, then by position. */
export function sortFindings(findings: Finding[], ownFile: string): Finding[] {
  return findings.sort(
    (a, b) =>
      SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
      Number(a.file !== ownFile) - Number(b.file !== ownFile) ||
      compareText(a.file, b.file) ||
      a.line - b.line ||
      a.column - b.column ||
      compareText(a.rule, b.rule),
  );
}
