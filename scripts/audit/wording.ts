import { isSettings } from "../providers/kinds.ts";
import type { Message } from "../util/message.ts";
import { worded } from "../util/message.ts";
import { code, listOf, withCommas } from "../util/prose.ts";
import { compareText, groupBy } from "../util/values.ts";
import { bestChange } from "./best-change.ts";
import { RULES } from "./catalog.ts";
import { WHOLE_FILE_RULES } from "./checks/file/whole-file.ts";
import type { ProviderRemark } from "./result.ts";
import { type ArtifactResult, type Finding, findingsFor, type Layer, VERDICTS, worstSeverity } from "./result.ts";

/** The sentences that every report shares. They hold Markdown code spans, and are otherwise plain text. */

const LINES_NAMED = 6;

/** With `only`, leaves out what concerns other providers. */
export function messageOf(finding: Pick<Finding, "message" | "details" | "moreLines">, only?: string): string {
  const { moreLines } = finding;
  const lines = moreLines.slice(0, LINES_NAMED).map(String);
  if (moreLines.length > LINES_NAMED) lines.push(`${moreLines.length - LINES_NAMED} more`);
  const recurs = lines.length > 0 ? ` Also on ${moreLines.length > 1 ? "lines" : "line"} ${listOf(lines)}.` : "";
  return spelledOut(finding.message, finding.details, only) + recurs;
}

export function suggestionOf(finding: Pick<Finding, "suggestion" | "hints"> & Partial<Finding>, only?: string): string {
  const text = spelledOut(finding.suggestion, finding.hints, only);
  // The remedy for a whole file already speaks of a copy.
  return finding.writtenFor === undefined || (finding.rule && WHOLE_FILE_RULES.has(finding.rule))
    ? text
    : `Keep this file as it is for ${finding.writtenFor}, and write a copy with \`convert\`. For the copy: ${text}`;
}

/** All of a finding in one text, for places that show nothing else. */
export function fullMessage(finding: Finding): string {
  const where = finding.providers.length > 0 ? ` On: ${finding.providers.join(", ")}.` : "";
  return `${messageOf(finding)}${where} Fix: ${suggestionOf(finding)}`;
}

export function loadingSentence(artifact: ArtifactResult, providerId: string): string {
  const { loads = null, location, reason } = artifact.providers[providerId] ?? {};
  const from = location ? ` from ${code(location)}` : "";
  if (loads === null) return reason ?? `Whether it loads${from} is not known.`;
  return loads
    ? `It loads${from}${findingsFor(artifact, providerId).length === 0 ? ", and nothing is known to differ" : ""}.`
    : `It does not load${from}.`;
}

function spelledOut(common: Message, remarks: readonly ProviderRemark[], only: string | undefined): string {
  const text = worded(common);
  if (remarks.length === 0) return text;
  const shown = only === undefined ? remarks : remarks.filter(({ provider }) => provider.id === only);
  const parts = Array.from(
    groupBy(shown, ({ message }) => worded(message)),
    ([remark, alike]) => `${alike.map(({ provider }) => provider.name).join(", ")}: ${remark}`,
  );
  return parts.length > 0 ? `${text} ${parts.join("; ")}.` : text;
}

export function layerState(artifact: ArtifactResult, providerId: string, layer: Layer): string {
  const worst = worstSeverity(findingsFor(artifact, providerId).filter((finding) => finding.layer === layer));
  const wasJudged =
    artifact.providers[providerId]?.verdict !== "unknown" &&
    !findingsFor(artifact, providerId).some(({ rule }) => WHOLE_FILE_RULES.has(rule)) &&
    !(layer === "body" && isSettings(artifact.kind));
  return worst ?? (wasJudged ? "ok" : "-");
}

/** How many providers give the file each verdict. */
export function tally({ providers }: ArtifactResult): string {
  const verdicts = Object.values(providers).map(({ verdict }) => verdict);
  const counts = groupBy(verdicts, (verdict) => verdict);
  return VERDICTS.flatMap((verdict) =>
    counts.has(verdict) ? `${withCommas(counts.get(verdict)?.length ?? 0)} ${verdict}` : [],
  ).join(", ");
}

export function worstFirst(artifacts: readonly ArtifactResult[]): ArtifactResult[] {
  const counts = ({ providers }: ArtifactResult): number[] =>
    VERDICTS.map((verdict) => Object.values(providers).filter((one) => one.verdict === verdict).length);
  return artifacts
    .map((artifact) => ({ artifact, counts: counts(artifact).slice(0, -1) }))
    .sort(
      (a, b) =>
        b.counts.map((count, index) => count - (a.counts[index] ?? 0)).find(Boolean) ??
        compareText(a.artifact.path, b.artifact.path),
    )
    .map(({ artifact }) => artifact);
}

/** The one edit that would gain most in a file. `show` spells a path. */
export function advice(artifact: ArtifactResult, show: (path: string) => string = (path) => path): string | undefined {
  const change = bestChange(artifact);
  if (!change) return undefined;
  const [finding] = change.findings;
  const gains = [
    change.loads.length > 0 && `It would then load on ${listOf(change.loads)}.`,
    change.improves.length > 0 && `That improves the verdict on ${listOf(change.improves)}.`,
  ];
  const place = code(`${show(finding.file)}:${finding.line}`, 400);
  return [`${place}: ${remedyOf(finding)}`, ...gains.filter(Boolean)].join(" ");
}

/** The suggestion without what single providers add. A reviewer's words are never given as our own advice. */
export function remedyOf(finding: Finding): string {
  return finding.rule === "review-finding" ? RULES[finding.rule].remedy : worded(finding.suggestion);
}
