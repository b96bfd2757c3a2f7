import { isDeepStrictEqual } from "node:util";
import { isMap, valueAt } from "../../util/values.ts";
import type { Provider } from "../schema/provider.ts";
import type { SubagentFacts } from "../schema/subagent.ts";
import { RENAMED_KEYS, RENAMED_VALUES } from "./former-names.ts";
import type { EntryProblem } from "./problem.ts";

type Block = Record<string, unknown>;

/** Rewrites an entry in place to use the current names. A key may be there under both, if they agree. */
export function migrate(entry: unknown, base: Provider | undefined): EntryProblem[] {
  const problems: EntryProblem[] = [];
  for (const { blocks, key, former } of RENAMED_KEYS) {
    for (const [block, path] of blocksAt(entry, blocks)) {
      if (!Object.hasOwn(block, former)) continue;
      if (key in block && !isDeepStrictEqual(block[key], block[former])) problems.push(conflict(path, former, key));
      block[key] = block[former];
      delete block[former];
    }
  }
  for (const { blocks, key, value, former } of RENAMED_VALUES) {
    for (const [block] of blocksAt(entry, blocks)) if (block[key] === former) block[key] = value;
  }
  for (const [skill] of blocksAt(entry, ["kinds.skill"])) {
    if (!isMap(skill.discovery) || !("linkedFile" in skill.discovery)) continue;
    const { linkedFile, ...discovery } = skill.discovery;
    Object.assign(skill, { linkedFile, discovery });
  }
  for (const [subagent, path] of blocksAt(entry, ["kinds.subagent"])) {
    const [prefix, former] = [valueAt(subagent, "skippedPrefix.value"), valueAt(subagent, "skips.prefix")];
    if (prefix && former && prefix !== former) problems.push(conflict(path, "skips.prefix", "skippedPrefix.value"));
    migrateSkips(subagent, base?.kinds.subagent);
  }
  return problems;
}

/** A copy with each former name beside the current one, and each former value in place of the current one. */
export function withFormerNames(provider: Provider): unknown {
  const copy = structuredClone(provider);
  for (const { blocks, key, former } of RENAMED_KEYS) {
    for (const [block] of blocksAt(copy, blocks)) if (key in block) block[former] = block[key];
  }
  for (const { blocks, key, value, former } of RENAMED_VALUES) {
    for (const [block] of blocksAt(copy, blocks)) if (block[key] === value) block[key] = former;
  }
  const { skill, subagent } = copy.kinds;
  if (skill) Object.assign(skill.discovery, { linkedFile: skill.linkedFile });
  if (subagent) Object.assign(subagent, { skips: skipsOf(subagent) });
  return copy;
}

function conflict(path: string[], former: string, key: string): EntryProblem {
  return {
    path: [...path, ...former.split(".")],
    cause: `is the former name of ${key}, which has another value. Keep one of them.`,
  };
}

function skipsOf({ linkedFile, skippedPrefix }: SubagentFacts): Block | undefined {
  const links = linkedFile?.value === false;
  const fact = skippedPrefix ?? (links ? linkedFile : undefined);
  if (!fact) return undefined;
  const { evidence, note } = fact;
  const source = new Set([...(linkedFile?.evidence === evidence ? linkedFile.source : []), ...fact.source]);
  return { links, prefix: skippedPrefix?.value, evidence, source: [...source], note };
}

/** A `skips` that is not well formed is left for the schema to refuse. */
function migrateSkips(subagent: Block, base: SubagentFacts | undefined): void {
  if (!isMap(subagent.skips)) return;
  const { links, prefix, ...provenance } = { ...(base && skipsOf(base)), ...subagent.skips };
  if (typeof links !== "boolean") return;
  delete subagent.skips;
  if (prefix !== undefined) subagent.skippedPrefix ??= prefix === "" ? undefined : { ...provenance, value: prefix };
  const isRead = valueAt(subagent, "linkedFile.value");
  if (links && isRead !== false) subagent.linkedFile = { ...provenance, value: false };
  // `links: false` only took back the skipping. It never told sync that a link is safe.
  if (!links && isRead === undefined && base?.linkedFile?.value === false) subagent.linkedFile = undefined;
}

function blocksAt(root: unknown, patterns: string[]): [Block, string[]][] {
  const below = (value: unknown, [step, ...rest]: string[], path: string[]): [Block, string[]][] => {
    if (!step) return isMap(value) ? [[value, path]] : [];
    if (typeof value !== "object" || value === null) return [];
    return Object.entries(value).flatMap(([key, child]) =>
      step === "*" || step === key ? below(child, rest, [...path, key]) : [],
    );
  };
  return patterns.flatMap((pattern) => below(root, pattern.split("."), []));
}
