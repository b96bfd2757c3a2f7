import type { Artifact } from "../../../artifacts/artifact.ts";
import type { EntryField } from "../../../artifacts/kinds/settings.ts";
import type { SettingsFacts } from "../../../providers/schema/settings.ts";
import type { Evidence } from "../../../providers/vocabulary.ts";
import { code, counted } from "../../../util/prose.ts";
import type { Hit } from "../../check.ts";
import { keyAt } from "./load-errors.ts";

/** For a key that the provider is not known to have. `loss` completes "…, so"; without one, nothing much is lost. */
export function ignoredHit(
  artifact: Artifact,
  { otherFieldsIgnored }: SettingsFacts,
  { key, path }: EntryField<unknown>,
  { loss, ownKey }: { loss: string | undefined; ownKey: string | undefined },
): Hit {
  const isIgnored = otherFieldsIgnored !== undefined || ownKey !== undefined;
  return {
    rule: "setting-ignored",
    severity: isIgnored && loss ? "warning" : "note",
    at: keyAt(artifact, path),
    message: isIgnored
      ? `${code(key)} is ignored${loss ? `, so ${loss}` : ""}.`
      : `Whether ${code(key)} has an effect is not known.`,
    suggestion: "Use the provider's own key, if it has one.",
    hint: ownKey && code(ownKey),
    evidence: otherFieldsIgnored?.evidence,
  };
}

export function timeoutHit(
  artifact: Artifact,
  { key, path, value }: EntryField<unknown>,
  seconds: { meant: number; read: number },
  evidence: Evidence | undefined,
): Hit {
  const isShorter = seconds.read < seconds.meant;
  return {
    rule: "timeout-unit",
    severity: "warning",
    at: keyAt(artifact, path),
    message: `${code(key)} is read in ${isShorter ? "milliseconds" : "seconds"}: ${duration(seconds.read)}, where ${duration(seconds.meant)} was meant.`,
    suggestion: `Write ${isShorter ? Number(value) * 1000 : Number(value) / 1000} for this provider.`,
    evidence,
    group: key,
  };
}

function duration(seconds: number): string {
  return seconds < 1 ? counted(Math.round(seconds * 1000), "millisecond") : counted(seconds, "second");
}
