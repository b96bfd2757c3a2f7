import type { Registry } from "../../../providers/registry.ts";
import { auditInputs } from "../../operations/audit.ts";
import { type Choices, settingFor } from "../../operations/audit-context.ts";
import { type ExitCode, warn } from "../output.ts";
import { progressLine } from "../progress.ts";
import { type DeliveryFlags, deliver } from "../write-output.ts";

export async function run(registry: Registry, inputs: string[], flags: Choices & DeliveryFlags): Promise<ExitCode> {
  const setting = await settingFor(registry, inputs, flags, warn);
  return deliver(
    registry,
    await auditInputs(inputs, { ...setting, onProgress: progressLine("audited") }),
    setting.snapshots,
    flags,
  );
}
