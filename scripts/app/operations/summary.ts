// Completes a summary with trial runs of `convert` and `fix`, so that it promises only what they would do.
import { dirname, isAbsolute, relative, resolve } from "node:path";
import { pluginRoot } from "../../artifacts/ancestors.ts";
import { PASTED_PATH } from "../../artifacts/read.ts";
import { auditArtifact, VERDICTS_ONLY } from "../../audit/audit.ts";
import type { ArtifactResult } from "../../audit/result.ts";
import { isBroken, needsConverting } from "../../audit/triage.ts";
import { type PendingConversion, pendingConversions } from "../../report/summary/conversions.ts";
import { brokenFiles, type Summary, summarize } from "../../report/summary/summary.ts";
import { withForwardSlashes } from "../../util/disk.ts";
import { InputError } from "../../util/errors.ts";
import { commonestFirst, groupBy } from "../../util/values.ts";
import type { AuditContext } from "./audit-context.ts";
import { readInputs } from "./inputs.ts";

/** A trial of every file would take many times as long as the audit. */
const MOST_TRIED = 8;

const quiet = (): void => undefined;

export async function summaryOf(
  results: readonly ArtifactResult[],
  context: AuditContext,
  passedOver: readonly string[] = [],
): Promise<Summary> {
  const conversions: PendingConversion[] = [];
  for (const conversion of pendingConversions(results, (file) => inputFor(file, context)))
    conversions.push(await withLosses({ ...conversion, from: context.from }, context));
  const fixable = results.length > 1 ? await fixableAmong(results, context) : [];
  return summarize(results, { conversions, fixable, passedOver });
}

/** A plugin's part may refer to the plugin's other files, so it converts only with them. */
function inputFor({ path, kind }: ArtifactResult, { registry }: AuditContext): string {
  if (path === PASTED_PATH) return "-";
  const root = pluginRoot(registry, dirname(resolve(path)));
  if (!root || kind === "instructions") return path;
  const inner = withForwardSlashes(relative(root, resolve(path)));
  // A project's own settings may lie in a plugin's repository.
  if (inner.startsWith(".") && inner.includes("/")) return path;
  return isAbsolute(path) ? root : withForwardSlashes(relative(".", root)) || ".";
}

async function withLosses(conversion: PendingConversion, context: AuditContext): Promise<PendingConversion> {
  const { kind, from, targets, artifacts } = conversion;
  const isFew = artifacts.length <= MOST_TRIED || kind === "hooks" || kind === "mcp";
  const paths = [...new Set(variedSample(artifacts).map((file) => (isFew ? inputFor(file, context) : file.path)))];
  if (paths.length === 0) return conversion;
  const [{ convertInputs }, { isLoss }] = await Promise.all([
    import("./convert.ts"),
    import("../../convert/conversion.ts"),
  ]);
  const flags = { kind, from, to: targets.map(({ id }) => id).join(), out: ".", dryRun: true, force: true };
  const report = await unlessRefused(convertInputs(context.registry, paths, flags, quiet));
  const byTarget = groupBy(report?.conversions ?? [], ({ to }) => to);
  return {
    ...conversion,
    targets: targets.map((target) => {
      const tried = byTarget.get(target.id);
      if (!tried) return target;
      const losses = commonestFirst(
        tried.flatMap(({ fields }) =>
          fields.filter((one) => isLoss(one) && !one.field.startsWith("plugin.")).map(({ field }) => keyIn(field)),
        ),
      );
      const remaining = commonestFirst(tried.flatMap(({ findings }) => findings.map(({ rule }) => rule)));
      const isImpossible =
        tried.length >= artifacts.length &&
        tried.every(({ state, files }) => state !== "in-place" && files.length === 0);
      return { ...target, losses, remaining, isImpossible };
    }),
  };
}

/** Of a dotted path into a file's settings, the part that tells most: a server's key, or a hook's event. */
function keyIn(field: string): string {
  return field.split(".").findLast((part) => !/^(?:\d+|hooks)$/.test(part)) ?? field;
}

/** The files that between them show most of the different things to convert. */
function variedSample(artifacts: readonly ArtifactResult[]): ArtifactResult[] {
  const traits = new Map(
    artifacts
      .filter(({ path }) => path !== PASTED_PATH)
      .map((one) => [
        one,
        new Set(one.findings.filter(needsConverting).map(({ rule, subject }) => `${rule} ${subject}`)),
      ]),
  );
  if (traits.size <= MOST_TRIED) return [...traits.keys()];
  const sample: ArtifactResult[] = [];
  while (sample.length < MOST_TRIED) {
    const [best, shown] = [...traits].reduce((most, one) => (one[1].size > most[1].size ? one : most));
    if (shown.size === 0) break;
    sample.push(best);
    for (const trait of [...shown]) for (const unseen of traits.values()) unseen.delete(trait);
  }
  return sample;
}

async function fixableAmong(results: readonly ArtifactResult[], context: AuditContext): Promise<string[]> {
  const broken = brokenFiles(results).filter(({ artifact }) => artifact.path !== PASTED_PATH);
  if (broken.length === 0) return [];
  const { fix } = await import("../../convert/fix/fix.ts");
  const { registry, from } = context;
  const isMended = async ({ path, kind }: ArtifactResult): Promise<boolean> => {
    for await (const artifact of readInputs([path], { registry, kind, from, warn: quiet })) {
      const fixed = fix(artifact, false);
      return (
        fixed.applied.length > 0 && !isBroken(auditArtifact(fixed.artifact, { ...context, details: VERDICTS_ONLY }))
      );
    }
    return false;
  };
  const fixable: string[] = [];
  for (const { artifact } of broken.slice(0, MOST_TRIED))
    if (await unlessRefused(isMended(artifact))) fixable.push(artifact.path);
  return fixable;
}

/** A trial that refuses its input takes nothing from the audit; the command says why when it is run. */
async function unlessRefused<Value>(trial: Promise<Value>): Promise<Value | undefined> {
  try {
    return await trial;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
