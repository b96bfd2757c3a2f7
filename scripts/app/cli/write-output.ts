import type { Details } from "../../audit/audit.ts";
import type { ArtifactResult, Finding } from "../../audit/result.ts";
import type { Registry } from "../../providers/registry.ts";
import { jsonChunks } from "../../report/json.ts";
import type { Snapshots } from "../../report/provider-docs/store.ts";
import { jsonText } from "../../util/formats/json.ts";
import type { FailOn, Format } from "./options.ts";
import { EXIT, type ExitCode, plainFile, print, standardOutput } from "./output.ts";

export interface OutputFlags {
  format: Format;
  failOn: FailOn;
  output?: string;
  write?: boolean;
  check?: boolean;
  baseline?: string;
  badge?: string;
}

/** What a result must hold for these outputs. */
export function detailsFor({ format, baseline, write, check }: OutputFlags): Details {
  return {
    excerpts: format === "json" || format === "sarif" || format === "html" || baseline !== undefined,
    needs: (format !== "sarif" && format !== "github") || write === true || check === true,
  };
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
  const { output, badge, check, write } = flags;
  if (output === undefined) for (const chunk of chunks) print(chunk);

  let isCompatAmiss = false;
  if (output !== undefined || badge !== undefined || check || write) {
    const { isCompatCurrent, writeCompat, writeReport } = await import("./write-files.ts");
    if (output !== undefined) writeReport(output, [...chunks].join(""), results);
    if (badge !== undefined) writeReport(badge, (await import("../../report/badge.ts")).renderBadge(results), results);
    if (check) isCompatAmiss = !isCompatCurrent(registry, all, snapshots);
    else if (write) isCompatAmiss = writeCompat(registry, all, snapshots) === "refuse";
  }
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
      return [
        (await import("../../report/text.ts")).renderText(
          results,
          output === undefined ? standardOutput() : plainFile(),
        ),
      ];
    case "json":
      return jsonChunks(results);
    case "markdown":
      return [
        (await import("../../report/compat.ts")).renderCompat(results, { registry, snapshots, show: (path) => path }),
      ];
    case "sarif":
      return [jsonText((await import("../../report/sarif.ts")).toSarif(results))];
    case "github":
      return [(await import("../../report/annotations.ts")).renderAnnotations(results)];
    case "html":
      return [(await import("../../report/html/page.ts")).renderHtml(results)];
  }
}
