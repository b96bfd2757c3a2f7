import { dirname, join, resolve } from "node:path";
import { pluginRoot } from "../artifacts/ancestors.ts";
import type { Artifact } from "../artifacts/artifact.ts";
import { isWithin, statOf } from "../artifacts/disk.ts";
import { readFolderFiles } from "../artifacts/folder-files.ts";
import { readPlugin } from "../artifacts/plugin-files.ts";
import { applySteps } from "../changes/apply.ts";
import { type PlanOptions, resolved, type Step } from "../changes/plan.ts";
import { isPart, type OutputPlan, planOutputs } from "../changes/plan-outputs.ts";
import { sizeFindings } from "../convert/check-output.ts";
import type { Item } from "../convert/conversion.ts";
import { type Converted, convertAll, hasLoss } from "../convert/convert.ts";
import { namedItems } from "../convert/names.ts";
import type { Plugin } from "../convert/plugin.ts";
import { subprojectOf } from "../convert/rule/subproject.ts";
import { InputError } from "../errors.ts";
import { selectProviders } from "../providers/select.ts";
import { type ConversionReport, type ReportedConversion, reportedConversion } from "../report/losses.ts";
import { groupBy } from "../values.ts";
import { type InputOptions, readInputs } from "./inputs.ts";

export interface ConvertChoices extends Pick<InputOptions, "kind" | "from"> {
  to: string;
  out: string;
  as?: "skill";
  dryRun?: boolean;
  strict?: boolean;
  force?: boolean;
}

export async function convertInputs(
  inputs: readonly string[],
  flags: ConvertChoices,
  warn: InputOptions["warn"],
): Promise<ConversionReport> {
  const targets = selectProviders(flags.to);
  if (statOf(flags.out)?.isDirectory() === false) throw new InputError(`--out ${flags.out}: not a folder`);
  const artifacts: Artifact[] = [];
  for await (const artifact of readInputs(inputs, { kind: flags.kind, from: flags.from, warn }))
    artifacts.push(artifact);
  const items = namedItems(artifacts.map(withFiles)).map((item) => ({
    ...item,
    subproject: subprojectOf(item.artifact, inputs),
  }));
  const plugins = wholePlugins(items, inputs);
  const all = convertAll(items, { targets, asSkill: flags.as === "skill", pluginOf: (item) => plugins.get(item) });

  const options = { root: flags.out, force: flags.force, sources: artifacts.flatMap(sourcePaths) };
  const moving = all.filter((one) => !isInPlace(one, flags.out));
  const { plan, stopped } = planWithoutHalves(moving, options);
  for (const step of plan.steps) noteOverflow(step, moving);
  const isWithheld =
    flags.strict === true && (all.some((one) => one.failure) || stopped.size > 0 || moving.some(hasLoss));
  const written = !flags.dryRun && !isWithheld;
  const backups = written ? applySteps(plan.steps) : new Map<string, string>();

  return {
    schemaVersion: 1,
    ok: !isWithheld && stopped.size === 0 && !all.some(({ failure }) => failure),
    written,
    conversions: all.map((one) => ({
      ...reportedConversion(one),
      ...(moving.includes(one) ? stopped.get(one) : IN_PLACE),
    })),
    changes: plan.steps.map(({ path, action }) => ({
      path,
      action,
      ...(backups.has(path) && { backup: backups.get(path) }),
    })),
  };
}

const IN_PLACE: Partial<ReportedConversion> = {
  state: "in-place",
  reason: "the target reads the source where it is; `audit` says how",
  files: [],
  fields: [],
  findings: [],
};

/** The last section is the first to be cut, so its conversion carries the finding. */
function noteOverflow({ path, after }: Step, all: readonly Converted[]): void {
  const adding = all.filter(({ outputs }) =>
    outputs.some((output) => output.type === "section" && output.path === path),
  );
  for (const [target, some] of groupBy(adding, (one) => one.target)) {
    const findings = some.at(-1)?.findings;
    if (after.type === "file" && findings?.every(({ rule }) => rule !== "text-cut"))
      findings.push(...sizeFindings(path, after.bytes, target));
  }
}

/** A skill whose folder cannot be read fails alone. */
function withFiles(artifact: Artifact): Pick<Item, "artifact" | "files"> {
  const hasFolder =
    artifact.kind === "skill" && artifact.folder && !artifact.defect && artifact.path.endsWith(artifact.file.fileName);
  try {
    return { artifact, files: hasFolder ? readFolderFiles(dirname(artifact.path)) : [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { artifact: { ...artifact, defect: { type: "unreadable", reason: error.message } }, files: [] };
  }
}

/** Each item's plugin, where the user named that plugin or a folder around it. */
function wholePlugins(items: readonly Item[], inputs: readonly string[]): Map<Item, Plugin> {
  const byRoot = groupBy(items, ({ artifact: { folder } }) => folder && pluginRoot(folder));
  return new Map(
    [...byRoot].flatMap(([root, parts]) => {
      if (!root || !inputs.some((input) => isWithin(resolve(input), root))) return [];
      const plugin = readPlugin(
        root,
        parts.map(({ artifact }) => artifact),
      );
      return parts.map((part) => [part, plugin] as const);
    }),
  );
}

function sourcePaths({ kind, path, folder, file }: Artifact): string[] {
  if (!folder) return [];
  return kind === "skill" && path.endsWith(file.fileName) ? [resolved(folder), resolved(path)] : [resolved(path)];
}

function isInPlace({ item: { artifact }, outputs }: Converted, root: string): boolean {
  return (
    artifact.folder !== undefined &&
    outputs.some(({ kind, path }) => kind === artifact.kind && resolved(join(root, path)) === resolved(artifact.path))
  );
}

/** A file that is blocked takes the rest of its item with it, so that no skill is half of one and half of another. */
function planWithoutHalves(
  all: readonly Converted[],
  options: PlanOptions,
): { plan: OutputPlan; stopped: Map<Converted, Partial<ReportedConversion>> } {
  const trial = planOutputs(
    all.flatMap(({ outputs }) => outputs),
    options,
  );
  const stopped = new Map<Converted, Partial<ReportedConversion>>();
  const going = all.flatMap((one) => {
    const blocks = one.outputs.flatMap((output) =>
      trial.blocked.has(output) ? [{ output, ...trial.blocked.get(output) }] : [],
    );
    if (blocks.length === 0) return one.outputs;
    const isConflict = blocks.every((block) => block.isConflict);
    const reasons = blocks
      .slice(0, 5)
      .map(({ output, reason }) => `${output.path}: ${reason}`)
      .join("; ");
    stopped.set(one, {
      state: isConflict ? "conflict" : "failed",
      reason: isConflict ? `${reasons}. --force replaces it and keeps a backup.` : reasons,
    });
    return blocks.every(({ output }) => isPart(output)) ? one.outputs : [];
  });
  return { plan: stopped.size === 0 ? trial : planOutputs(going, options), stopped };
}
