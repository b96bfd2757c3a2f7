import type { ArtifactResult, Finding, ProviderResult } from "../audit/result.ts";
import { messageOf, suggestionOf } from "./wording.ts";

/** The published shape. Fields may be added; none is removed or given another meaning. */
export interface JsonResult {
  schemaVersion: 1;
  artifacts: JsonArtifact[];
}

export interface JsonArtifact extends Pick<ArtifactResult, "path" | "kind" | "dialect" | "name" | "description"> {
  providers: Record<string, ProviderResult>;
  findings: JsonFinding[];
  suppressed?: JsonFinding[];
}

export interface JsonFinding
  extends Pick<Finding, "rule" | "layer" | "severity" | "providers" | "file" | "line" | "column"> {
  message: string;
  suggestion: string;
}

export function toJson(artifacts: readonly ArtifactResult[]): JsonResult {
  return {
    schemaVersion: 1,
    artifacts: artifacts.map(({ path, kind, dialect, name, description, providers, findings, suppressed }) => ({
      path,
      kind,
      ...(dialect && { dialect }),
      name,
      description,
      providers,
      findings: findings.map(jsonFinding),
      ...(suppressed.length > 0 && { suppressed: suppressed.map(jsonFinding) }),
    })),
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
  };
}

export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
