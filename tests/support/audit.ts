import { join, relative } from "node:path";
import { findArtifacts } from "../../scripts/artifacts/find.ts";
import { readArtifact } from "../../scripts/artifacts/read.ts";
import { auditArtifact } from "../../scripts/audit/audit.ts";
import { toJson } from "../../scripts/report/json.ts";
import { folderWith } from "./files.ts";
import { REGISTRY } from "./registry.ts";

/** Audits the first of `files`, and gives the result as the JSON output has it. */
export function auditFirst(files, providers, options = {}) {
  const root = folderWith(files);
  const [found] = findArtifacts([join(root, Object.keys(files)[0])], { registry: REGISTRY, warn() {}, ...options });
  const [result] = toJson([
    auditArtifact(readArtifact(REGISTRY, found), { providers: REGISTRY.select(providers) }),
  ]).artifacts;
  for (const finding of result.findings) finding.file = relative(root, finding.file);
  return result;
}

/** Audits a skill in a folder named `demo`. */
export function auditSkill(text, { files = {}, providers } = {}) {
  const inFolder = Object.entries({ "SKILL.md": text, ...files }).map(([name, content]) => [`demo/${name}`, content]);
  return auditFirst(Object.fromEntries(inFolder), providers);
}

/** Every error and warning for one provider as `rule line:column`, so that a stray one fails the test. */
export function problems(result, provider) {
  return result.findings
    .filter(({ severity, providers }) => severity !== "note" && providers.includes(provider))
    .map(({ rule, line, column }) => `${rule} ${line}:${column}`);
}
