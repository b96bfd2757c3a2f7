import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import manifest from "../../package.json" with { type: "json" };
import { RULES } from "../audit/catalog.ts";
import type { ArtifactResult } from "../audit/result.ts";
import { fullMessage } from "../audit/wording.ts";
import { fingerprintOf } from "./fingerprint.ts";

export function toSarif(artifacts: readonly ArtifactResult[]): unknown {
  const findings = artifacts.flatMap((artifact) => artifact.findings);
  const ids = [...new Set(findings.map(({ rule }) => rule))].sort();
  const rules = ids.map((id) => ({
    id,
    shortDescription: { text: RULES[id].cause },
    help: { text: RULES[id].remedy },
    properties: { tags: [RULES[id].layer] },
  }));
  const results = findings.map((finding) => ({
    ruleId: finding.rule,
    ruleIndex: ids.indexOf(finding.rule),
    level: finding.severity,
    // In SARIF's plain text, brackets make a link.
    message: { text: fullMessage(finding).replace(/[[\]]/g, "\\$&") },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: uriOf(finding.file) },
          region: { startLine: finding.line, startColumn: finding.column },
        },
      },
    ],
    partialFingerprints: { "skillPortability/v1": fingerprintOf(finding) },
    properties: { providers: finding.providers },
  }));
  const driver = { name: manifest.name, version: manifest.version, rules };
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{ tool: { driver }, columnKind: "utf16CodeUnits", results }],
  };
}

function uriOf(path: string): string {
  return isAbsolute(path) ? pathToFileURL(path).href : path.split("/").map(encodeURIComponent).join("/");
}
