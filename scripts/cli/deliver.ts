import { relative } from "node:path";
import { realPathOf, statOf } from "../artifacts/disk.ts";
import type { ArtifactResult, ProviderResult } from "../audit/result.ts";
import { planCompat } from "../changes/compat-file.ts";
import { writeAtomically } from "../changes/write.ts";
import { InputError } from "../errors.ts";
import { renderCompat } from "../report/compat.ts";
import { jsonText, toJson } from "../report/json.ts";
import { renderText } from "../report/text.ts";
import type { Snapshots } from "../snapshots/store.ts";
import type { FailOn, Format } from "./options.ts";
import { EXIT, type ExitCode, plainFile, print, standardOutput, tell } from "./output.ts";

export interface DeliveryFlags {
  format: Format;
  failOn: FailOn;
  output?: string;
  write?: boolean;
}

/** Prints the results, writes COMPAT.md if asked, and gives the exit code. */
export function deliver(results: readonly ArtifactResult[], snapshots: Snapshots, flags: DeliveryFlags): ExitCode {
  const text = render(results, snapshots, flags);
  if (flags.output === undefined) print(text);
  else writeOutput(flags.output, text, results);
  const wasRefused = flags.write === true && writeCompat(results, snapshots) === "refuse";
  return wasRefused || results.some((result) => fails(result, flags.failOn)) ? EXIT.failed : EXIT.ok;
}

/** A false claim fails at any threshold, and a loss that a true claim declares fails at none. */
function fails({ providers, findings }: ArtifactResult, failOn: FailOn): boolean {
  if (failOn === "never") return false;
  const isFailing = ({ verdict, claim }: ProviderResult): boolean =>
    claim === "contradicted" || (failOn === "partial" && verdict === "partial" && claim !== "holds");
  return findings.some(({ severity }) => severity === "error") || Object.values(providers).some(isFailing);
}

function render(results: readonly ArtifactResult[], snapshots: Snapshots, { format, output }: DeliveryFlags): string {
  switch (format) {
    case "text":
      return renderText(results, output === undefined ? standardOutput() : plainFile());
    case "json":
      return jsonText(toJson(results));
    case "markdown":
      return renderCompat(results, { snapshots, show: (path) => path });
  }
}

function writeOutput(path: string, text: string, results: readonly ArtifactResult[]): void {
  const target = realPathOf(path);
  if (target && results.some((result) => realPathOf(result.path) === target))
    throw new InputError(`--output ${path}: this is one of the audited files`);
  if (statOf(path)?.isFile() === false) throw new InputError(`--output ${path}: not a regular file`);
  writeAtomically(target ?? path, text);
}

export function writeCompat(results: readonly ArtifactResult[], snapshots: Snapshots): "write" | "keep" | "refuse" {
  const plan = planCompat(results, snapshots);
  const shown = relative(".", plan.path);
  if (plan.action === "write") writeAtomically(plan.path, plan.text);
  tell(
    plan.action === "refuse"
      ? `${shown}: left as it is: ${plan.reason}`
      : `${shown}: ${plan.action === "write" ? "written" : "up to date"}`,
  );
  return plan.action;
}
