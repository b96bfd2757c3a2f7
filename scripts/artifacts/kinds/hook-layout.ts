/** Finds the handlers in a file of hooks, in whichever shape it has. */

import type { Registry } from "../../providers/registry.ts";
import type { HookShape, HooksFacts } from "../../providers/schema/hooks.ts";
import { isMap, valueAt } from "../../util/values.ts";
import type { KeyPath } from "../data-file.ts";
import { findWrapper, type SettingsFile, type Wrapper } from "./settings.ts";

interface Entry {
  key: string;
  value: unknown;
  path: KeyPath;
}

export interface WrittenHook {
  event: string;
  eventPath: KeyPath;
  /** Of the handler. */
  path: KeyPath;
  shape: Exclude<HookShape, "named">;
  /** Its name, in the shapes that give hooks one. */
  label: string | undefined;
  matcher: { text: string; path: KeyPath } | undefined;
  /** The handler's keys, and those that it shares with its group. */
  entries: Entry[];
  isEnabled: boolean;
}

export const SHAPES_IN_WORDS: Record<HookShape, string> = {
  grouped: "each event lists groups of a `matcher` and its `hooks`",
  flat: "each event lists its handlers directly",
  named: "each hook has a name, with its events below that",
  listed: "one list of hooks, each with a `trigger` and an `action`",
};

export function eventNames(registry: Registry): ReadonlySet<string> {
  return new Set(
    registry.providers
      .flatMap(({ kinds }) => kinds.hooks?.families ?? [])
      .flatMap(({ events }) => events)
      .flatMap(({ names, others }) => [...Object.keys(names), ...others]),
  );
}

/** The file's handlers, also where they are under a key that this provider does not look at. */
export function writtenHooks(
  file: SettingsFile,
  facts: HooksFacts,
): { wrapper: Wrapper | undefined; hooks: WrittenHook[] } {
  const top = file.data?.value;
  // To a provider whose hooks have names, the usual wrapper is just one such name.
  const isNamedHere =
    facts.families.some(({ shapes }) => shapes.accepts.includes("named")) && isNamed(file.registry, top);
  const wrapper = isNamedHere
    ? { keys: [], isRead: true }
    : findWrapper(file, "hooks", facts, (value, keys) =>
        keys.length > 0
          ? isMap(value) || Array.isArray(value)
          : hasEvents(file.registry, value) || isNamed(file.registry, value),
      );
  const holder = wrapper && valueAt(top, wrapper.keys);
  const path = wrapper?.keys ?? [];
  if (Array.isArray(holder)) return { wrapper, hooks: holder.flatMap((item, index) => listed(item, [...path, index])) };
  if (!isMap(holder)) return { wrapper, hooks: [] };
  const hooks = isNamed(file.registry, holder)
    ? Object.entries(holder).flatMap(([label, events]) =>
        isMap(events) ? byEvent(file.registry, events, [...path, label], label) : [],
      )
    : byEvent(file.registry, holder, path, undefined);
  return { wrapper, hooks };
}

function hasEvents(registry: Registry, value: unknown): boolean {
  return isMap(value) && Object.keys(value).some((key) => registry.table(eventNames).has(key));
}

function isNamed(registry: Registry, value: unknown): boolean {
  return isMap(value) && !hasEvents(registry, value) && Object.values(value).some((one) => hasEvents(registry, one));
}

function byEvent(
  registry: Registry,
  events: Record<string, unknown>,
  parent: KeyPath,
  label: string | undefined,
): WrittenHook[] {
  return Object.entries(events).flatMap(([event, list]) => {
    const eventPath = [...parent, event];
    // Beside the events, some providers keep switches and lists of names.
    const isEvent = registry.table(eventNames).has(event) || (Array.isArray(list) && list.some(isMap));
    if (!isEvent) return [];
    const common = { event, eventPath, label, isEnabled: events.enabled !== false };
    // No provider takes an event whose value is not a list, and no shape is as far from theirs as this one.
    if (!Array.isArray(list)) return [{ ...common, ...handlerAt(list, eventPath), shape: "listed" as const }];
    return list.flatMap((item, index): WrittenHook[] => {
      const outer = handlerAt(item, [...eventPath, index]);
      if (!isMap(item) || !Array.isArray(item.hooks)) return [{ ...common, ...outer, shape: "flat" }];
      const shared = outer.entries.filter(({ key }) => key !== "hooks");
      return item.hooks.map((handler, place) => {
        const { path, entries } = handlerAt(handler, [...outer.path, "hooks", place]);
        return { ...common, shape: "grouped", path, matcher: outer.matcher, entries: [...entries, ...shared] };
      });
    });
  });
}

function listed(item: unknown, path: KeyPath): WrittenHook[] {
  if (!isMap(item)) return [];
  const { matcher, entries } = handlerAt(item, path);
  const eventKey = "trigger" in item ? "trigger" : "event";
  const layoutKeys = [eventKey, "name", "action", "enabled"];
  return [
    {
      event: typeof item[eventKey] === "string" ? item[eventKey] : "",
      eventPath: [...path, eventKey],
      path,
      shape: "listed",
      label: typeof item.name === "string" ? item.name : undefined,
      matcher,
      entries: [
        ...handlerAt(item.action, [...path, "action"]).entries,
        ...entries.filter(({ key }) => !layoutKeys.includes(key)),
      ],
      isEnabled: item.enabled !== false,
    },
  ];
}

function handlerAt(value: unknown, path: KeyPath): Pick<WrittenHook, "path" | "matcher" | "entries"> {
  const { matcher, ...rest } = isMap(value) ? value : {};
  return {
    path,
    matcher: typeof matcher === "string" ? { text: matcher, path: [...path, "matcher"] } : undefined,
    entries: Object.entries(rest).map(([key, member]) => ({ key, value: member, path: [...path, key] })),
  };
}
