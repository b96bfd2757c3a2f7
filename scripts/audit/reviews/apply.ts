import { posix } from "node:path";
import { type Artifact, pagesOf } from "../../artifacts/artifact.ts";
import type { Page } from "../../artifacts/page.ts";
import type { Position } from "../../artifacts/source.ts";
import type { Provider } from "../../providers/schema/provider.ts";
import { messageKey } from "../../util/message.ts";
import { groupBy } from "../../util/values.ts";
import type { AuditScope } from "../audit.ts";
import type { Hit } from "../check.ts";
import { assess } from "../claims/assess.ts";
import { withExcerpts } from "../excerpts.ts";
import { fileFinding, sortFindings } from "../findings.ts";
import {
  type ArtifactResult,
  type Finding,
  findingsFor,
  LAYERS,
  type Layer,
  type ProviderResult,
  type Review,
  VERDICTS,
  type Verdict,
  verdictOf,
} from "../result.ts";
import { reviewHit } from "../review.ts";
import { suppressionTest } from "../suppressions.ts";
import { basisOf, nameWithin } from "./basis.ts";
import type { ReviewReply } from "./reply.ts";
import type { StoredReview } from "./stored.ts";

const CITATION = /([\w./-]{1,200}\.\w{1,8})[`*]?(?::|,? \(?lines? |#L)(\d+)|\b(?:lines? |L)(\d+)/gi;

/** Of an artifact's reviews, the one that counts for a provider; else what has changed since, if there is any. */
export function currentReview(
  artifact: Artifact,
  provider: Provider,
  reviews: readonly StoredReview[],
): StoredReview | Review["outOfDate"] {
  const own = reviews.filter((review) => review.provider === provider.id);
  if (own.length === 0) return undefined;
  const { content, facts } = basisOf(artifact, provider);
  const ofThisText = own.filter((review) => review.content === content);
  return ofThisText.find((review) => review.facts === facts) ?? (ofThisText.length > 0 ? "facts" : "content");
}

/** Adds an artifact's reviews to its result. One can only lower a verdict, and only by citing a real line. */
export function withReviews(
  artifact: Artifact,
  scripted: ArtifactResult,
  reviews: readonly StoredReview[],
  { providers, levels }: AuditScope,
): ArtifactResult {
  const result = { ...scripted, providers: structuredClone(scripted.providers) };
  const [shown, suppressed]: [Finding[], Finding[]] = [[], []];
  for (const provider of providers) {
    const own = result.providers[provider.id] as ProviderResult;
    const reply = currentReview(artifact, provider, reviews);
    if (reply === undefined) continue;
    if (typeof reply === "string") {
      own.review = { state: "not-reviewed", reason: "the review is out of date", outOfDate: reply };
      continue;
    }
    own.review = { state: "reviewed", remarks: reply.remarks };
    if (reply.verdict === own.verdict) continue;
    const waived = findingsFor({ findings: scripted.suppressed }, provider.id);
    const cited = isLower(reply.verdict, own.verdict)
      ? citedHit(artifact, reply, waived)
      : "a review can only lower a known verdict";
    if (typeof cited === "string") {
      own.review.reason = `the reply says ${reply.verdict}, but ${cited}`;
      continue;
    }
    const { hit, layer } = cited;
    const level = suppressionTest(artifact)(hit) ? "off" : (levels?.[hit.rule] ?? hit.severity);
    const finding = { ...fileFinding(hit), layer, providers: [provider.id] };
    if (level === "off") {
      suppressed.push(finding);
      continue;
    }
    shown.push({ ...finding, severity: level });
    // Unlike the script's errors, a model's can be waived: it never says whether the file loads.
    const verdict = level === "error" ? reply.verdict : verdictOf([{ severity: level }]);
    // Nobody saw this happen and no document says so, which of the released levels leaves the weakest.
    if (isLower(verdict, own.verdict)) Object.assign(own, { verdict, evidence: "reported", judgedBy: "model" });
  }
  const joined = (old: readonly Finding[], added: readonly Finding[]): Finding[] =>
    sortFindings([...old, ...withExcerpts(artifact, merged(added))], result.path);
  result.findings = joined(scripted.findings, shown);
  result.suppressed = joined(scripted.suppressed, suppressed);
  if (shown.length > 0) assess(artifact, result);
  return result;
}

function isLower(verdict: Verdict, than: Verdict): boolean {
  return verdict !== "unknown" && than !== "unknown" && VERDICTS.indexOf(verdict) < VERDICTS.indexOf(than);
}

/** Reviewers who say the same make one finding. */
function merged(findings: readonly Finding[]): Finding[] {
  const alike = groupBy(findings, ({ severity, layer, file, line, message, suggestion }) =>
    [severity, layer, file, line, messageKey(message), messageKey(suggestion)].join("\0"),
  );
  return [...alike.values()].map((some) => ({ ...some[0], providers: some.flatMap(({ providers }) => providers) }));
}

/** The hit, or why there is none. A reviewer who repeats a warning that the project has waived does not bring it back. */
function citedHit(
  artifact: Artifact,
  reply: ReviewReply,
  waived: readonly Finding[],
): { hit: Hit; layer: Layer } | string {
  const citations = [...LAYERS, "notes" as const].flatMap((part) =>
    citationsIn(artifact, reply.remarks[part]).map((at) => ({ at, layer: part === "notes" ? "body" : part })),
  );
  const isWaived = (at: Position): boolean =>
    waived.some(
      ({ severity, file, line, moreLines }) =>
        severity !== "note" && file === at.file && [line, ...moreLines].includes(at.line),
    );
  const cited = citations.find(({ at }) => !isWaived(at));
  if (cited) return { hit: reviewHit(reply, cited.at), layer: cited.layer };
  return citations.length > 0 ? "cites only lines whose findings are suppressed" : "cites no line that exists";
}

function citationsIn(artifact: Artifact, remark: string): Position[] {
  return [...remark.matchAll(CITATION)].flatMap(({ 1: file, 2: lineInFile, 3: bareLine }) => {
    const page = file ? citedPage(artifact, `/${posix.normalize(file)}`) : artifact.body;
    const line = Number(lineInFile ?? bareLine);
    return page && line >= 1 && line <= page.source.lines().length ? { file: page.source.path, line, column: 1 } : [];
  });
}

/** By names within the skill, so that a stored review cites the same page from any working folder or checkout. */
function citedPage(artifact: Artifact, cited: string): Page | undefined {
  const named = pagesOf(artifact).map((page) => ({ page, name: `/${nameWithin(artifact, page.source.path)}` }));
  const ownFolder = `/${artifact.file.folderName}`;
  return (
    named.find(({ name }) => name === cited || cited.endsWith(ownFolder + name)) ??
    named.find(({ name }) => name.endsWith(cited))
  )?.page;
}
