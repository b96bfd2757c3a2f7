/** What version 0.1.0 called the registry's keys. Such entries still load, and `providers` still prints these names. */

export interface Rename {
  /** The blocks that have the key, by current names; `*` is any key or index. */
  blocks: string[];
  key: string;
  former: string;
}

function renamed(blocks: string[], formerByKey: Record<string, string>): Rename[] {
  return Object.entries(formerByKey).map(([key, former]) => ({ blocks, key, former }));
}

const BODIES = ["kinds.*.body", "kinds.command.editor.body"];
const CHECKS = ["kinds.*.fields.*.checks.*", "kinds.command.editor.fields.*.checks.*"];

/** A block comes before those inside it. */
export const RENAMED_KEYS: Rename[] = [
  renamed([""], { sourcesReadOn: "compiled" }),
  renamed(["kinds.*.locations.*"], {
    searchFrom: "reach",
    skippedIfExists: "unless",
    skippedIfExistsAbove: "unlessAbove",
    genericName: "incidental",
  }),
  renamed(["kinds.*.settings.*"], { effect: "does", searchFrom: "reach" }),
  renamed(BODIES, { othersStayLiteral: "otherwiseLiteral", truncation: "cut" }),
  renamed(
    BODIES.map((body) => `${body}.truncation`),
    { longestWhole: "whole", shortestCut: "cutAt" },
  ),
  renamed(CHECKS, { onFailure: "otherwise", expected: "wants" }),
  renamed(["kinds.subagent.toolNames"], { nonToolPermissions: "spared" }),
  renamed(["kinds.subagent.models"], {
    pattern: "takes",
    expected: "wants",
    safePattern: "resolves",
    onUnknown: "otherwise",
  }),
  renamed(["kinds.subagent.marker"], { ifMissing: "otherwise" }),
  renamed(["kinds.command"], { runtimeChecks: "toRun" }),
  renamed(["kinds.command.runtimeChecks.*", "kinds.command.fileName"], { expected: "wants" }),
  renamed(["kinds.command.fields.*", "kinds.command.editor.fields.*"], { defaultValues: "unless" }),
  renamed(["kinds.command.unplacedArguments", "kinds.command.editor.unplacedArguments"], { handling: "are" }),
  renamed(["kinds.*.limit"], { onExceed: "beyond" }),
  renamed(["kinds.rule.activation", "kinds.rule.editor"], { defaults: "usual" }),
  renamed(["kinds.rule.activation.globs", "kinds.rule.editor.globs"], { keepsBraces: "sparesBraces" }),
  renamed(["kinds.*.json"], { failureScope: "otherwise" }),
  renamed(["kinds.hooks"], { allowedKeys: "soleKeys", runsDuplicates: "repeats" }),
  renamed(["kinds.hooks.handlers"], { nonstandardTypes: "own" }),
  renamed(["kinds.hooks.families.*.matcher"], { listSeparators: "listsBy", exactOnOtherEvents: "oneWordElsewhere" }),
  renamed(["kinds.mcp"], { othersStayLiteral: "otherwiseLiteral" }),
  renamed(["kinds.mcp.invalid", "kinds.mcp.textOnly"], { failureScope: "damage" }),
].flat();

/** `former` is what `value` was called. */
export const RENAMED_VALUES: (Rename & { value: string })[] = [
  { blocks: CHECKS, key: "must", value: "not-exceed", former: "fit" },
];

/** Facts that were elsewhere. They changed form too, so migrate.ts has code for each. */
export const MOVED_KEYS: Rename[] = [
  renamed(["kinds.skill"], { linkedFile: "discovery.linkedFile" }),
  renamed(["kinds.subagent"], { linkedFile: "skips.links", skippedPrefix: "skips.prefix" }),
].flat();
