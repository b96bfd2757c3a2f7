import type { Finding } from "../audit/result.ts";
import { messageOf } from "../audit/wording.ts";
import { isSettings } from "../providers/kinds.ts";
import type { Registry } from "../providers/registry.ts";
import type { Provider } from "../providers/schema/provider.ts";
import type { Kind } from "../providers/vocabulary.ts";
import { memoize } from "../util/memoize.ts";
import { worded } from "../util/message.ts";
import { groupBy } from "../util/values.ts";
import { auditOutputs } from "./check-output.ts";
import type { FieldFate } from "./conversion.ts";
import {
  CannotConvert,
  type Context,
  type Conversion,
  type Converter,
  dropped,
  type Item,
  isLoss,
} from "./conversion.ts";
import { isSurelyDecoded } from "./fix/fixers/bytes.ts";
import { type Freed, withFreeName, withNameFates } from "./free-names.ts";
import { commandConverter } from "./kinds/command.ts";
import { hooksConverter } from "./kinds/hooks.ts";
import { instructionsConverter } from "./kinds/instructions.ts";
import { mcpConverter } from "./kinds/mcp.ts";
import { ruleConverter } from "./kinds/rule.ts";
import { skillConverter } from "./kinds/skill.ts";
import { subagentConverter } from "./kinds/subagent.ts";
import { findLocation } from "./locations.ts";
import { CannotMerge } from "./merge/editor.ts";
import { manifestFates, type Plugin, pluginFiles, pluginHomeFor } from "./plugin.ts";

const CONVERTERS: Record<Kind, Converter> = {
  skill: skillConverter,
  subagent: subagentConverter,
  command: commandConverter,
  rule: ruleConverter,
  instructions: instructionsConverter,
  hooks: hooksConverter,
  mcp: mcpConverter,
};

export interface ConvertAllOptions {
  targets: readonly Provider[];
  scope?: "project" | "user";
  /** Turns subagents and commands into skills. */
  asSkill?: boolean;
  /** Whether the findings are to be given fingerprints, which take their excerpts. */
  fingerprints?: boolean;
  /** The plugin that an item is part of, if the whole plugin is being converted. */
  pluginOf?(item: Item): Plugin | undefined;
}

/** One file for one target. With a `failure` it has no outputs. */
export interface Converted extends Conversion {
  item: Item;
  target: Provider;
  /** What the target's audit still says of the output. */
  findings: Finding[];
  failure?: string;
}

export function convertAll(registry: Registry, items: readonly Item[], options: ConvertAllOptions): Converted[] {
  return options.targets.flatMap((target) => {
    const contextOf = (item: Item, renames: Context["renames"]): Context => {
      const plugin = options.pluginOf?.(item);
      const base: Context = {
        registry: item.artifact.registry,
        target,
        targets: options.targets,
        scope: options.scope ?? "project",
        renames,
        pluginHome: plugin && pluginHomeFor(plugin, target),
      };
      const isPackaged =
        plugin && target.plugin?.folder && findLocation(item.artifact.kind, { ...base, scope: "plugin" });
      return isPackaged ? { ...base, scope: "plugin" } : base;
    };
    const asSkill = (item: Item): boolean =>
      options.asSkill === true && CONVERTERS[item.artifact.kind].asSkill !== undefined;
    const freed = memoize((item: Item) => withFreeName(item, items, contextOf(item, new Map()), asSkill(item)));
    const invocations = items.flatMap(
      (item) =>
        attempt(
          () =>
            CONVERTERS[item.artifact.kind].invocations?.(freed(item).item, contextOf(item, new Map()), asSkill(item)),
          () => [],
        ) ?? [],
    );
    const renames = new Map(invocations.filter(({ from, to }) => from !== to).map(({ from, to }) => [from, to]));
    const all = items.map((item) =>
      attempt(
        () =>
          convertOne(item, contextOf(item, renames), {
            freed: freed(item),
            asSkill: asSkill(item),
            plugin: options.pluginOf?.(item),
            excerpts: options.fingerprints === true,
          }),
        (failure): Converted => ({ item, target, outputs: [], fields: [], findings: [], failure }),
      ),
    );
    // A manifest is no item, so the plugin's first part carries its fates.
    for (const [plugin, [first]] of groupBy(all, ({ item }) => options.pluginOf?.(item)))
      if (plugin) first.fields.push(...manifestFates(registry, plugin, target));
    return all;
  });
}

function convertOne(
  item: Item,
  context: Context,
  {
    freed,
    asSkill,
    plugin,
    excerpts,
  }: { freed: Freed; asSkill: boolean; plugin: Plugin | undefined; excerpts: boolean },
): Converted {
  const { artifact } = item;
  const { defect, data } = artifact;
  if (defect)
    throw new CannotConvert(defect.type === "unreadable" ? defect.reason : `it is only a link to ${defect.target}`);
  if (data?.fault)
    throw new CannotConvert(
      `it cannot be parsed at line ${artifact.source.positionAt(data.fault.offset).line} (${data.fault.reason})`,
    );
  if (artifact.kind !== "skill" && !isSurelyDecoded(artifact.source))
    throw new CannotConvert("its encoding cannot be told for sure; save it as UTF-8");

  const converter = CONVERTERS[artifact.kind];
  const converted = (asSkill && converter.asSkill ? converter.asSkill : converter.convert)(freed.item, context);
  const conversion = { ...converted, fields: withNameFates(converted.fields, freed, context) };
  const findings = auditOutputs(conversion, item, context.target, excerpts);
  const error = findings.find(({ severity }) => severity === "error");
  if (error) throw new CannotConvert(`${messageOf(error)} ${worded(error.suggestion)}`);

  // Whatever a converter overlooks is still reported. The other keys of a settings file are not of this kind.
  const keys = isSettings(artifact.kind) ? [] : Object.keys(artifact.frontmatter.values);
  const overlooked = keys.filter(
    (key) => !conversion.fields.some(({ field }) => field === key || field.startsWith(`${key}.`)),
  );
  const beside = plugin ? pluginFiles(plugin, artifact, context) : { outputs: [], fields: [] };
  return {
    item,
    target: context.target,
    outputs: [...conversion.outputs, ...beside.outputs],
    fields: [
      ...conversion.fields,
      ...beside.fields,
      ...overlooked.map((key) => dropped(key, `${context.target.name} has no counterpart`)),
    ],
    findings: findings.filter((finding) => !isReportedAsLoss(finding, conversion)),
  };
}

function isReportedAsLoss({ rule: id, subject }: Finding, { fields }: Conversion): boolean {
  const isAbout = ({ field, unconverted }: FieldFate): boolean =>
    subject === (id === "field-ignored" ? field : unconverted);
  return subject !== undefined && fields.filter(isLoss).some(isAbout);
}

function attempt<Result>(work: () => Result, fallback: (reason: string) => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof CannotConvert || error instanceof CannotMerge) return fallback(error.message);
    throw error;
  }
}

export function hasLoss({ fields, findings }: Converted): boolean {
  return fields.some(isLoss) || findings.length > 0;
}
