import type { Registry } from "../../../providers/registry.ts";
import { auditInputs } from "../../operations/audit.ts";
import { auditContextFor, type Choices } from "../../operations/audit-context.ts";
import { type ExitCode, warn } from "../output.ts";
import { progressLine } from "../progress.ts";
import { detailsFor, type OutputFlags, writeOutput } from "../write-output.ts";

export async function run(registry: Registry, inputs: string[], flags: Choices & OutputFlags): Promise<ExitCode> {
  const setting = await auditContextFor(registry, inputs, flags, warn);
  return writeOutput(
    registry,
    await auditInputs(inputs, { ...setting, details: detailsFor(flags), onProgress: progressLine("audited") }),
    setting.snapshots,
    flags,
  );
}
