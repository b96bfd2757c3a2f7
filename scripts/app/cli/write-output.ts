import { relative } from "node:path";
import type { ArtifactResult, Finding } from "../../audit/result.ts";
import { writeAtomically } from "../../project/write/write.ts";
import type { Registry } from "../../providers/registry.ts";
import { renderCompat } from "../../report/compat.ts";
import { jsonChunks } from "../../report/json.ts";
import type { Snapshots } from "../../report/provider-docs/store.ts";
import { renderText } from "../../report/text.ts";
import { realPathOf, statOf } from "../../util/disk.ts";
import { InputError } from "../../util/errors.ts";
import { jsonText } from "../../util/formats/json.ts";
import { planCompat } from "../operations/compat-file.ts";
import type { FailOn, Format } from "./options.ts";
import { EXIT, type ExitCode, plainFile, print, standardOutput, tell } from "./output.ts";

export interface OutputFlags {
  format: Format;
  failOn: FailOn;
  output?: string;
  write?: boolean;
  check?: boolean;
  baseline?: string;
  badge?: string;
}

/** Prints the results, sees to COMPAT.md and the badge if asked, and gives the exit code. */
export async function writeOutput(
  registry: Registry,
  all: readonly ArtifactResult[],
  snapshots: Snapshots,
  flags: OutputFlags,
): Promise<ExitCode> {
  const results =
    flags.baseline === undefined ? all : (await import("../operations/baseline.ts")).withoutKnown(all, flags.baseline);
  const chunks = await render(registry, results, snapshots, flags);
  if (flags.output === undefined) for (const chunk of chunks) print(chunk);
  else writeReport(flags.output, [...chunks].join(""), results);
  if (flags.badge !== undefined)
    writeReport(flags.badge, (await import("../../report/badge.ts")).renderBadge(results), results);

  const isCompatAmiss = flags.check
    ? !isCompatCurrent(registry, all, snapshots)
    : flags.write && writeCompat(registry, all, snapshots) === "refuse";
  return isCompatAmiss || results.some((result) => fails(result, flags.failOn)) ? EXIT.failed : EXIT.ok;
}

/** A false claim fails at any threshold, and a loss that a true claim declares fails at none. */
function fails({ providers, findings }: ArtifactResult, failOn: FailOn): boolean {
  const isUndeclared = (finding: Finding): boolean => finding.providers.some((id) => providers[id]?.claim !== "holds");
  const isFailing = (finding: Finding): boolean =>
    finding.severity === "error" ||
    finding.rule === "claim-contradicted" ||
    (failOn === "partial" && finding.severity === "warning" && isUndeclared(finding));
  return failOn !== "never" && findings.some(isFailing);
}

async function render(
  registry: Registry,
  results: readonly ArtifactResult[],
  snapshots: Snapshots,
  { format, output }: OutputFlags,
): Promise<Iterable<string>> {
  switch (format) {
    case "text":
      return [renderText(results, output === undefined ? standardOutput() : plainFile())];
    case "json":
      return jsonChunks(results);
    case "markdown":
      return [renderCompat(results, { registry, snapshots, show: (path) => path })];
    case "sarif":
      return [jsonText((await import("../../report/sarif.ts")).toSarif(results))];
    case "github":
      return [(await import("../../report/annotations.ts")).renderAnnotations(results)];
    case "html":
      return [(await import("../../report/html/page.ts")).renderHtml(results)];
  }
}

function writeReport(path: string, text: string, results: readonly ArtifactResult[]): void {
  const target = realPathOf(path);
  if (target && results.some((result) => realPathOf(result.path) === target))
    throw new InputError(`${path}: not written, since it is one of the audited files`);
  if (statOf(path)?.isFile() === false) throw new InputError(`${path}: not written, since it is not a regular file`);
  writeAtomically(target ?? path, text);
}

function isCompatCurrent(registry: Registry, results: readonly ArtifactResult[], snapshots: Snapshots): boolean {
  const plan = planCompat(registry, results, snapshots);
  const state =
    plan.action === "refuse"
      ? plan.reason
      : plan.action === "keep"
        ? "up to date"
        : "missing or out of date; run the audit with --write";
  tell(`${relative(".", plan.path)}: ${state}`);
  return plan.action === "keep";
}

export function writeCompat(
  registry: Registry,
  results: readonly ArtifactResult[],
  snapshots: Snapshots,
): "write" | "keep" | "refuse" {
  const plan = planCompat(registry, results, snapshots);
  if (plan.action === "write") writeAtomically(plan.path, plan.text);
  const state =
    plan.action === "refuse" ? `left as it is: ${plan.reason}` : plan.action === "write" ? "written" : "up to date";
  tell(`${relative(".", plan.path)}: ${state}`);
  return plan.action;
}
