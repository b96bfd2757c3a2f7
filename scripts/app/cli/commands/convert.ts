import type { Registry } from "../../../providers/registry.ts";
import { lossMarkdown, lossText } from "../../../report/losses.ts";
import { jsonText } from "../../../util/formats/json.ts";
import { type ConvertChoices, convertInputs } from "../../operations/convert.ts";
import { EXIT, type ExitCode, print, standardOutput, tell, warn } from "../output.ts";
import { tellPassedOver } from "../passed-over.ts";

export async function run(
  registry: Registry,
  inputs: string[],
  flags: ConvertChoices & { format: "text" | "json" | "markdown" },
): Promise<ExitCode> {
  const report = await convertInputs(registry, inputs, flags, warn);
  const renderers = { json: jsonText, markdown: lossMarkdown, text: (): string => lossText(report, standardOutput()) };
  print(renderers[flags.format](report));
  tellPassedOver(report.passedOver, "Name a file or its folder to convert it.");
  if (!report.written)
    tell(flags.dryRun ? "--dry-run: nothing was written" : "--strict: something would be lost, so nothing was written");
  return report.ok ? EXIT.ok : EXIT.failed;
}
