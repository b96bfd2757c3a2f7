import type { Artifact } from "../../../artifacts/artifact.ts";
import type { SettingsKind } from "../../../artifacts/kinds/settings.ts";
import { untoleratedJson, type Wrapper } from "../../../artifacts/kinds/settings.ts";
import type { FailureScope, JsonExtra, SettingsFacts } from "../../../providers/schema/settings.ts";
import type { Evidence } from "../../../providers/vocabulary.ts";
import type { Message } from "../../../util/message.ts";
import { defineMessages, verbatim, worded } from "../../../util/message.ts";
import { code } from "../../../util/prose.ts";
import { isEmpty } from "../../../util/values.ts";
import type { Hit } from "../../check.ts";
import * as example from "../../examples.ts";
import { defineRules } from "../../rule.ts";
import { keyAt } from "./positions.ts";

// What keeps hooks or servers from loading, and what that comes to for the whole file.

export const rules = defineRules({
  "settings-wrapper": {
    layer: "format",
    cause: "Hooks or servers are under a key that the provider does not look at.",
    remedy: "Use the provider's key.",
    examples: () => [example.server({ command: "demo" })],
    good: () => example.file("opencode.json", JSON.stringify({ mcp: { demo: { type: "local", command: ["demo"] } } })),
  },
  "json-nonstandard": {
    layer: "format",
    cause: "A JSON file has comments or trailing commas, which the provider does not take.",
    remedy: "Remove them.",
    examples: () => [example.file(".mcp.json", '{ "mcpServers": { "demo": { "command": "demo" } } } // mine')],
    good: () => example.server({ command: "demo" }),
  },
});

const JSON_EXTRAS: Record<JsonExtra, string> = {
  "byte-order-mark": "a byte-order mark",
  comments: "comments",
  "trailing-commas": "a trailing comma",
};

const ENTRY_NOUNS: Record<SettingsKind, string> = { hooks: "hooks", mcp: "servers" };

const under = (keys: readonly string[]): string =>
  keys.length > 0 ? `under ${code(keys.join("."))}` : "at the top level";

const say = defineMessages("settings", {
  file: (fault: Message) => `${worded(fault)} Nothing else in the file loads either.`,
  host: (fault: Message) => `${worded(fault)} The host refuses to start.`,
  utf16: "The file is UTF-16, where settings are read as UTF-8.",
  saveAsUtf8: "Save it as UTF-8.",
  notRead: (extra: JsonExtra) => `The file has ${JSON_EXTRAS[extra]}, so it is not read.`,
  unknown: (extra: JsonExtra) => `Whether a file with ${JSON_EXTRAS[extra]} is read is not known.`,
  "byte-order-mark": "Save it as UTF-8 without a mark.",
  comments: "Remove the comments.",
  "trailing-commas": "Remove the comma before this bracket.",
  noEntries: (kind: SettingsKind) => `No ${ENTRY_NOUNS[kind]} were found in the file.`,
  oneEdition: (kind: SettingsKind, keys: readonly string[]) =>
    `The ${ENTRY_NOUNS[kind]} are ${under(keys)}, where only one edition of the provider looks.`,
  misplaced: (kind: SettingsKind, keys: readonly string[]) =>
    `The ${ENTRY_NOUNS[kind]} are ${under(keys)}, where the provider does not look. None of them loads.`,
  writeEmpty: "Write `{}`, or remove the file.",
  keepBoth: "Keep this file for that edition, and write a copy for the other with `convert`.",
  move: "Put them under the provider's key.",
  under,
});

/** `message` says what is wrong; what follows from it is added. */
export interface LoadError extends Omit<Hit, "severity"> {
  /** Undefined where what happens is not known. */
  failureScope: FailureScope | undefined;
  evidence: Evidence;
  /** Whether it is too uncertain, or too common in files that work, to be more than a note. */
  isRemark?: boolean;
}

export interface SettingsOutcome {
  loads: boolean | null;
  hits: Hit[];
}

/** `entries` has a place for each entry that is switched on, which is undefined if that entry loads. */
export function settingsOutcome(
  artifact: Artifact,
  facts: SettingsFacts,
  ofFile: readonly LoadError[],
  entries: readonly (LoadError | undefined)[],
): SettingsOutcome {
  const all = [...encodingErrors(artifact, facts), ...ofFile, ...entries.filter((error) => error !== undefined)];
  const ofEntries = new Set(entries);
  const isSure = (error: LoadError | undefined): boolean =>
    error?.failureScope !== undefined && error.evidence !== "reported";
  const isTotal = (error: LoadError): boolean => !ofEntries.has(error) || (error.failureScope ?? "entry") !== "entry";
  const isNoneLeft = entries.length > 0 && entries.every(isSure);
  const isInDoubt = entries.length > 0 && entries.every((error) => error && !error.isRemark);
  const hits = all.map((error): Hit => {
    const { failureScope, isRemark, ...hit } = error;
    const isError = isSure(error) && (isNoneLeft || isTotal(error));
    const spreads = failureScope === "host" || (failureScope === "file" && ofEntries.has(error));
    return {
      ...hit,
      severity: isError ? "error" : isRemark ? "note" : "warning",
      message: spreads ? say[failureScope](hit.message) : hit.message,
      stopsHost: isError && failureScope === "host",
    };
  });
  if (hits.some(({ severity }) => severity === "error")) return { loads: false, hits };
  return { loads: isInDoubt || all.some((error) => !error.isRemark && isTotal(error)) ? null : true, hits };
}

function encodingErrors(artifact: Artifact, facts: SettingsFacts): LoadError[] {
  const { source } = artifact;
  const { evidence } = facts.json ?? facts.support;
  if (source.encoding === "UTF-16") {
    const failureScope = evidence === "observed" ? "file" : undefined;
    return [
      {
        rule: "encoding",
        at: source.positionAt(0),
        message: say.utf16,
        suggestion: say.saveAsUtf8,
        failureScope,
        evidence,
      },
    ];
  }
  return untoleratedJson(artifact, facts).map(([extra, offset]) => ({
    rule: extra === "byte-order-mark" ? extra : "json-nonstandard",
    at: source.positionAt(offset),
    message: facts.json ? say.notRead(extra) : say.unknown(extra),
    suggestion: say[extra],
    failureScope: facts.json?.failureScope,
    isRemark: !facts.json,
    evidence,
  }));
}

export function wrapperErrors(
  artifact: Artifact,
  facts: SettingsFacts,
  wrapper: Wrapper | undefined,
  kind: SettingsKind,
): LoadError[] {
  // `{}` sets up nothing, and is valid. A file with no text at all is not JSON.
  const isBlank = artifact.format === "json" && artifact.source.text.trim() === "";
  if (wrapper?.isRead || (!wrapper && !isBlank && isEmpty(artifact.data?.value))) return [];
  const [location] = facts.locations;
  const { keys = [], edition } = wrapper ?? {};
  return [
    {
      rule: "settings-wrapper",
      at: keyAt(artifact, keys),
      message: !wrapper ? say.noEntries(kind) : edition ? say.oneEdition(kind, keys) : say.misplaced(kind, keys),
      detail: edition ? verbatim(edition) : undefined,
      suggestion: isBlank ? say.writeEmpty : edition ? say.keepBoth : say.move,
      hint: isBlank ? undefined : say.under(location?.keys ?? []),
      failureScope: wrapper && !edition ? "file" : undefined,
      evidence: (location ?? facts.support).evidence,
    },
  ];
}
