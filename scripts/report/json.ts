import type { ArtifactResult, Finding, ListedNeed, ProviderResult } from "../audit/result.ts";
import { reviewedFor } from "../audit/reviews/wording.ts";
import { messageOf, suggestionOf } from "../audit/wording.ts";
import { jsonText } from "../util/formats/json.ts";
import { fingerprintOf } from "./fingerprint.ts";

/** The published shape. Fields may be added; none is removed or given another meaning. */
export interface JsonResult {
  schemaVersion: 1;
  artifacts: JsonArtifact[];
}

export interface JsonArtifact extends Pick<ArtifactResult, "path" | "kind" | "name" | "description" | "tier"> {
  dialect?: string;
  needs?: ListedNeed[];
  providers: Record<string, JsonProviderResult>;
  /** The providers that have a current review. For the others, the workflow was not read. */
  reviewedFor?: string[];
  findings: JsonFinding[];
  suppressed?: JsonFinding[];
}

export interface JsonProviderResult extends ProviderResult {
  /** For each error and warning, what is lost and what to do instead. */
  losses: { rule: string; lost: string; instead: string }[];
}

export interface JsonFinding extends Pick<Finding, "layer" | "severity" | "providers" | "file" | "line" | "column"> {
  rule: string;
  message: string;
  suggestion: string;
  fingerprint: string;
}

export function toJson(artifacts: readonly ArtifactResult[]): JsonResult {
  return { schemaVersion: 1, artifacts: artifacts.map(jsonArtifact) };
}

function jsonArtifact(result: ArtifactResult): JsonArtifact {
  const { path, kind, dialect, name, description, tier, needs, findings, suppressed } = result;
  const providers: JsonArtifact["providers"] = {};
  // A spread followed by more keys is several times slower.
  for (const [id, one] of Object.entries(result.providers)) providers[id] = Object.assign({}, one, { losses: [] });
  for (const finding of findings) {
    if (finding.severity === "note" || finding.rule === "claim-contradicted") continue;
    for (const id of finding.providers)
      providers[id]?.losses.push({
        rule: finding.rule,
        lost: messageOf(finding, id),
        instead: suggestionOf(finding, id),
      });
  }
  return {
    path,
    kind,
    ...(dialect && { dialect }),
    name,
    description,
    tier,
    needs,
    providers,
    reviewedFor: reviewedFor(result),
    findings: findings.map(jsonFinding),
    ...(suppressed.length > 0 && { suppressed: suppressed.map(jsonFinding) }),
  };
}

export function jsonFinding(finding: Finding): JsonFinding {
  const { rule, layer, severity, providers, file, line, column } = finding;
  return {
    rule,
    layer,
    severity,
    providers,
    file,
    line,
    column,
    message: messageOf(finding),
    suggestion: suggestionOf(finding),
    fingerprint: fingerprintOf(finding),
  };
}

const PER_CHUNK = 10;

/** The text of `toJson` in pieces, so that the result of a large tree is never in memory twice. */
export function* jsonChunks(artifacts: readonly ArtifactResult[]): Iterable<string> {
  const [head, tail] = ['{\n  "schemaVersion": 1,\n  "artifacts": [\n', "\n  ]\n}\n"];
  for (let start = 0; start < artifacts.length; start += PER_CHUNK) {
    yield (start === 0 ? head : ",\n") +
      jsonText(toJson(artifacts.slice(start, start + PER_CHUNK))).slice(head.length, -tail.length);
  }
  yield tail;
}
