/** What keeps hooks or servers from loading, and what that comes to for the whole file. */
import type { Artifact } from "../../../artifacts/artifact.ts";
import type { KeyPath } from "../../../artifacts/data-file.ts";
import { untoleratedJson, type Wrapper } from "../../../artifacts/kinds/settings.ts";
import type { Position } from "../../../artifacts/source.ts";
import type { LoadOutcome } from "../../../providers/loaders/outcome.ts";
import type { FailureScope, JsonExtra, SettingsFacts } from "../../../providers/schema/settings.ts";
import type { Evidence } from "../../../providers/vocabulary.ts";
import { code } from "../../../util/prose.ts";
import { isEmpty } from "../../../util/values.ts";
import type { Hit, KindAudit, Rule } from "../../check.ts";

/** `message` says what is wrong; what follows from it is added. */
export interface Stop extends Omit<Hit, "severity"> {
  /** Undefined where what happens is not known. */
  failureScope: FailureScope | undefined;
  evidence: Evidence;
  /** Whether it is too uncertain, or too common in files that work, to be more than a note. */
  isRemark?: boolean;
}

/** Each entry that is switched on has one place in `entries`, which is undefined if nothing stops it. */
export interface Stops {
  file: Stop[];
  entries: (Stop | undefined)[];
}

const CONSEQUENCES: Record<FailureScope, string> = {
  entry: "",
  file: " Nothing else in the file loads either.",
  host: " The host refuses to start.",
};

export function keyAt({ data, source }: Artifact, path: KeyPath): Position {
  return source.positionAt(data?.spanOf(path).keyStart ?? 0);
}

export function valueStartAt({ data, source }: Artifact, path: KeyPath): Position {
  return source.positionAt(data?.spanOf(path).start ?? 0);
}

export function settingsAudit<Facts extends SettingsFacts>(
  stopsOf: (artifact: Artifact, facts: Facts) => Stops,
  rules: readonly Rule<Facts>[],
): KindAudit<Facts> {
  const judged = (artifact: Artifact, facts: Facts): { loads: boolean | null; hits: Hit[] } => {
    const { file, entries } = stopsOf(artifact, facts);
    const all = [...encodingStops(artifact, facts), ...file, ...entries.filter((stop) => stop !== undefined)];
    const ofEntries = new Set(entries);
    const isSure = (stop: Stop | undefined): boolean =>
      stop?.failureScope !== undefined && stop.evidence !== "reported";
    const isTotal = (stop: Stop): boolean => !ofEntries.has(stop) || (stop.failureScope ?? "entry") !== "entry";
    const isNoneLeft = entries.length > 0 && entries.every(isSure);
    const isInDoubt = entries.length > 0 && entries.every((stop) => stop && !stop.isRemark);
    const hits = all.map((stop): Hit => {
      const { failureScope, isRemark, ...hit } = stop;
      const isError = isSure(stop) && (isNoneLeft || isTotal(stop));
      const consequence =
        failureScope && (failureScope === "host" || ofEntries.has(stop)) ? CONSEQUENCES[failureScope] : "";
      return {
        ...hit,
        severity: isError ? "error" : isRemark ? "note" : "warning",
        message: hit.message + consequence,
      };
    });
    if (hits.some(({ severity }) => severity === "error")) return { loads: false, hits };
    return { loads: isInDoubt || all.some((stop) => !stop.isRemark && isTotal(stop)) ? null : true, hits };
  };
  return {
    load: (artifact, facts): LoadOutcome => ({
      loads: judged(artifact, facts).loads,
      obstacles: [],
      fields: {},
      name: artifact.name,
      description: artifact.description ?? "",
    }),
    rules: [(artifact, { facts }) => judged(artifact, facts).hits, ...rules],
  };
}

const JSON_EXTRAS: Record<JsonExtra, Pick<Stop, "rule" | "suggestion"> & { what: string }> = {
  "byte-order-mark": {
    rule: "byte-order-mark",
    what: "a byte-order mark",
    suggestion: "Save it as UTF-8 without a mark.",
  },
  comments: { rule: "json-nonstandard", what: "comments", suggestion: "Remove the comments." },
  "trailing-commas": {
    rule: "json-nonstandard",
    what: "a trailing comma",
    suggestion: "Remove the comma before this bracket.",
  },
};

function encodingStops(artifact: Artifact, facts: SettingsFacts): Stop[] {
  const { source } = artifact;
  const { evidence } = facts.json ?? facts.support;
  if (source.encoding === "UTF-16") {
    const message = "The file is UTF-16, where settings are read as UTF-8.";
    const failureScope = evidence === "observed" ? "file" : undefined;
    return [
      { rule: "encoding", at: source.positionAt(0), message, suggestion: "Save it as UTF-8.", failureScope, evidence },
    ];
  }
  return untoleratedJson(artifact, facts).map(([extra, offset]) => {
    const { what, ...hit } = JSON_EXTRAS[extra];
    return {
      ...hit,
      at: source.positionAt(offset),
      message: facts.json
        ? `The file has ${what}, so it is not read.`
        : `Whether a file with ${what} is read is not known.`,
      failureScope: facts.json?.failureScope,
      isRemark: !facts.json,
      evidence,
    };
  });
}

export function wrapperStops(
  artifact: Artifact,
  facts: SettingsFacts,
  wrapper: Wrapper | undefined,
  noun: string,
): Stop[] {
  // `{}` sets up nothing, and is valid. A file with no text at all is not JSON.
  const isBlank = artifact.format === "json" && artifact.source.text.trim() === "";
  if (wrapper?.isRead || (!wrapper && !isBlank && isEmpty(artifact.data?.value))) return [];
  const [location] = facts.locations;
  const under = (keys: readonly string[] = []): string =>
    keys.length > 0 ? `under ${code(keys.join("."))}` : "at the top level";
  const where = `The ${noun} are ${under(wrapper?.keys)}`;
  return [
    {
      rule: "settings-wrapper",
      at: keyAt(artifact, wrapper?.keys ?? []),
      message: !wrapper
        ? `No ${noun} were found in the file.`
        : wrapper.edition
          ? `${where}, where only one edition of the provider looks.`
          : `${where}, where the provider does not look. None of them loads.`,
      detail: wrapper?.edition,
      suggestion: isBlank
        ? "Write `{}`, or remove the file."
        : wrapper?.edition
          ? "Keep this file for that edition, and write a copy for the other with `convert`."
          : "Put them under the provider's key.",
      hint: isBlank ? undefined : under(location?.keys),
      failureScope: wrapper && !wrapper.edition ? "file" : undefined,
      evidence: (location ?? facts.support).evidence,
    },
  ];
}
