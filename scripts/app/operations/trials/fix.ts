import { PASTED_PATH } from "../../../artifacts/read.ts";
import { auditArtifact, VERDICTS_ONLY } from "../../../audit/audit.ts";
import type { ArtifactResult } from "../../../audit/result.ts";
import { isBroken } from "../../../audit/triage.ts";
import { fix } from "../../../convert/fix/fix.ts";
import { brokenFiles, type Mending } from "../../../report/summary/summary.ts";
import type { AuditContext } from "../audit-context.ts";
import { readInputs } from "../inputs.ts";
import { argumentsFor, quiet, unlessRefused } from "./trial.ts";

const MOST_TRIED = 20;
const MOST_NAMED = 3;

/** Undefined where `fix` mends none of the broken files. */
export async function tryFixing(
  results: readonly ArtifactResult[],
  context: AuditContext,
  audited: readonly string[],
): Promise<Mending | undefined> {
  const broken = brokenFiles(results).filter(({ artifact }) => artifact.path !== PASTED_PATH);
  const tried = broken.slice(0, MOST_TRIED);
  const mended = [];
  for (const one of tried) if (await unlessRefused(isMended(one.artifact, context))) mended.push(one);
  if (mended.length === 0) return undefined;
  const rules = new Set(mended.map(({ finding }) => finding.rule));
  const alike = broken.slice(MOST_TRIED).filter(({ finding }) => rules.has(finding.rule));
  const artifacts = [...mended, ...alike].map(({ artifact }) => artifact);
  const paths = artifacts.map(({ path }) => path);
  return { artifacts, confirmed: mended.length, inputs: argumentsFor(paths, audited, MOST_NAMED) };
}

async function isMended({ path, kind }: ArtifactResult, context: AuditContext): Promise<boolean> {
  const { registry, from } = context;
  for await (const artifact of readInputs([path], { registry, kind, from, warn: quiet })) {
    const fixed = fix(artifact, false);
    return fixed.applied.length > 0 && !isBroken(auditArtifact(fixed.artifact, { ...context, details: VERDICTS_ONLY }));
  }
  return false;
}
