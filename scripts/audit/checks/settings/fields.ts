import type { Artifact } from "../../../artifacts/artifact.ts";
import type { EntryField } from "../../../artifacts/kinds/settings.ts";
import type { SettingsFacts } from "../../../providers/schema/settings.ts";
import type { Evidence } from "../../../providers/vocabulary.ts";
import type { Message } from "../../../util/message.ts";
import { defineMessages, quoted, worded } from "../../../util/message.ts";
import { code, counted } from "../../../util/prose.ts";
import type { Hit } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";
import { keyAt } from "./positions.ts";

export const rules = defineRules({
  "setting-ignored": {
    layer: "format",
    cause: "A key of a hook or a server has an effect on one provider and none on this one.",
    remedy: "Use the provider's own key, if it has one.",
    mayBeBeyondRepair: true,
    examples: () => [
      example.file(
        ".gemini/settings.json",
        '{ "mcpServers": { "demo": { "command": "demo", "excludeTools": ["delete"] } } }',
      ),
      example.hook("SessionStart", { async: true }),
    ],
    good: () => example.server({ command: "demo", tools: ["list"] }, ".github/mcp.json"),
  },
  "timeout-unit": {
    layer: "format",
    cause: "A timeout is in seconds on one provider and in milliseconds on another.",
    remedy: "Give it in the provider's unit.",
    examples: () => [example.hook("SessionStart", { timeout: 30 })],
    bad: () => example.hook("SessionStart", { command: "npm ci", timeout: 30 }),
    good: () =>
      example.hook("SessionStart", { command: "npm ci", timeout: 30_000 }, undefined, ".gemini/settings.json"),
  },
});

const duration = (seconds: number): string =>
  seconds < 1 ? counted(Math.round(seconds * 1000), "millisecond") : counted(seconds, "second");

const say = defineMessages("setting", {
  ignored: (key: string, loss: Message | undefined) => `${code(key)} is ignored${loss ? `, so ${worded(loss)}` : ""}.`,
  unknown: (key: string) => `Whether ${code(key)} has an effect is not known.`,
  ownKey: "Use the provider's own key, if it has one.",
  otherUnit: (key: string, read: number, meant: number) =>
    `${code(key)} is read in ${read < meant ? "milliseconds" : "seconds"}: ${duration(read)}, where ${duration(meant)} was meant.`,
  write: (value: number) => `Write ${value} for this provider.`,
});

/** For a key that the provider is not known to have. `loss` completes "…, so"; without one, nothing much is lost. */
export function ignoredHit(
  artifact: Artifact,
  { otherFieldsIgnored }: SettingsFacts,
  { key, path }: EntryField<unknown>,
  { loss, ownKey }: { loss: Message | undefined; ownKey: string | undefined },
): Hit {
  const isIgnored = otherFieldsIgnored !== undefined || ownKey !== undefined;
  return {
    rule: "setting-ignored",
    severity: isIgnored && loss ? "warning" : "note",
    at: keyAt(artifact, path),
    message: isIgnored ? say.ignored(key, loss) : say.unknown(key),
    suggestion: say.ownKey,
    hint: ownKey ? quoted(ownKey) : undefined,
    evidence: otherFieldsIgnored?.evidence,
  };
}

export function timeoutHit(
  artifact: Artifact,
  { key, path, value }: EntryField<unknown>,
  { meant, read }: { meant: number; read: number },
  evidence: Evidence | undefined,
): Hit {
  return {
    rule: "timeout-unit",
    severity: "warning",
    at: keyAt(artifact, path),
    message: say.otherUnit(key, read, meant),
    suggestion: say.write(read < meant ? Number(value) * 1000 : Number(value) / 1000),
    evidence,
    group: key,
  };
}
