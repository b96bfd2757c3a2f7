import type { Hit } from "./check.ts";
import { SEVERITIES, type Severity } from "./result.ts";

/** How much a project lets each rule count. */
export type Levels = Partial<Record<string, Severity | "off">>;

export interface Weighed {
  shown: Hit[];
  suppressed: Hit[];
  /** What the verdict rests on. A project can waive a loss; it can neither make a file load nor keep it from loading. */
  deciding: Hit[];
}

export function weigh(hits: Hit[], isSuppressed: (hit: Hit) => boolean, levels: Levels = {}): Weighed {
  const weighed: Weighed = { shown: [], suppressed: [], deciding: [] };
  for (const hit of hits) {
    const configured = isSuppressed(hit) ? "off" : (levels[hit.rule] ?? hit.severity);
    // That something is unknown is no reason to fail.
    const level = hit.severity === "note" && hit.evidence === undefined && configured !== "off" ? "note" : configured;
    if (level === "off") weighed.suppressed.push(hit);
    else weighed.shown.push(level === hit.severity ? hit : { ...hit, severity: level });
    const isWaived = level === "off" || SEVERITIES.indexOf(level) > SEVERITIES.indexOf(hit.severity);
    if (!isWaived || hit.severity === "error") weighed.deciding.push(hit);
  }
  return weighed;
}
